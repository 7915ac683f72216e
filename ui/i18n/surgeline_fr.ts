<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr">
<context>
    <name>CausesPage</name>
    <message>
        <source>Cables</source>
        <translation>Câbles</translation>
    </message>
    <message>
        <source>Length (m)</source>
        <translation>Longueur (m)</translation>
    </message>
    <message>
        <source>Damages a year</source>
        <translation>Dommages/an</translation>
    </message>
    <message>
        <source>Causes</source>
        <translation>Causes</translation>
    </message>
    <message>
        <source>These stretches cause most damage. Choose one to see it on the map.</source>
        <translation>Ces tronçons causent le plus de dommages. Choisissez-en un pour le voir sur la carte.</translation>
    </message>
    <message>
        <source>This result is of an earlier release. Assess again to find its causes.</source>
        <translation>Ce résultat vient d&apos;une version antérieure. Évaluez de nouveau pour en trouver les causes.</translation>
    </message>
    <message>
        <source>Exchange %1, %2 cable: %3 of all damages. Lines on it: %4, of which %5 exceed.</source>
        <translation>Central %1, câble %2 : %3 de tous les dommages. Lignes portées : %4, dont %5 dépassent.</translation>
    </message>
</context>
<context>
    <name>EffectsView</name>
    <message>
        <source>Apply to my layers…</source>
        <translation>Appliquer à mes couches…</translation>
    </message>
    <message>
        <source>Lines affected</source>
        <translation>Lignes touchées</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Ligne</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Avant</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Après</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Rétablir</translation>
    </message>
    <message>
        <source>%1 ×; cautious %2 ×</source>
        <translation>%1 ×&#xa0;; prudente %2 ×</translation>
    </message>
    <message>
        <source>Cured: %1. Made to exceed: %2. Still exceeding on either reading, in all: %3.</source>
        <translation>Corrigées&#xa0;: %1. Mises en dépassement&#xa0;: %2. Encore en dépassement sur l&apos;une des lectures, en tout&#xa0;: %3.</translation>
    </message>
    <message>
        <source>Nothing is being tried. Your data changes only when you apply.</source>
        <translation>Aucun essai en cours. Vos données ne changent que si vous appliquez.</translation>
    </message>
    <message>
        <source>Changes can be tried on a result that is up to date. Those that you have made are kept.</source>
        <translation>Les essais demandent un résultat à jour. Ceux que vous avez faits sont conservés.</translation>
    </message>
    <message>
        <source>Places that are no longer on the map, and are left out: %1, such as %2.</source>
        <translation>Lieux qui ne sont plus sur la carte, et sont écartés&#xa0;: %1, par exemple %2.</translation>
    </message>
    <message>
        <source>Cost, at illustrative prices: %1.</source>
        <translation>Coût, aux prix indicatifs&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Cost: %1.</source>
        <translation>Coût&#xa0;: %1.</translation>
    </message>
    <message>
        <source>For its cost, complete the prices under Protect.</source>
        <translation>Pour son coût, complétez les prix sous Protéger.</translation>
    </message>
</context>
<context>
    <name>Launcher</name>
    <message>
        <source>Surgeline workbench</source>
        <translation>Atelier Surgeline</translation>
    </message>
    <message>
        <source>Surgeline: lightning risk on copper lines</source>
        <translation>Surgeline&#xa0;: risque foudre sur les lignes de cuivre</translation>
    </message>
</context>
<context>
    <name>LayerEdit</name>
    <message>
        <source>A layer of the last run has been removed. Assess again.</source>
        <translation>Une couche du dernier calcul a été retirée. Évaluez de nouveau.</translation>
    </message>
    <message>
        <source>it cannot be edited. Save a copy as GeoPackage, and work on that</source>
        <translation>elle n&apos;est pas modifiable. Enregistrez-en une copie en GeoPackage, et travaillez dessus</translation>
    </message>
    <message>
        <source>Surgeline protection</source>
        <translation>Protection Surgeline</translation>
    </message>
    <message>
        <source>“%1” is set to be the same on every feature. Choose a field for it</source>
        <translation>«&#xa0;%1&#xa0;» est fixé à la même valeur pour toutes les entités. Choisissez-lui un champ</translation>
    </message>
    <message>
        <source>empty</source>
        <translation>vide</translation>
    </message>
    <message>
        <source>its field %1 cannot be edited</source>
        <translation>son champ %1 n&apos;est pas modifiable</translation>
    </message>
    <message>
        <source>features cannot be added to it</source>
        <translation>on ne peut pas y ajouter d&apos;entités</translation>
    </message>
    <message>
        <source>Layer %1: %2. Nothing was changed.</source>
        <translation>Couche %1&#xa0;: %2. Rien n&apos;a été modifié.</translation>
    </message>
    <message>
        <source>its field %1 cannot hold %2. Change the field&apos;s type or width</source>
        <translation>son champ %1 ne peut pas contenir %2. Changez le type ou la largeur du champ</translation>
    </message>
    <message>
        <source>%1: the field %2 is added</source>
        <translation>%1&#xa0;: le champ %2 est ajouté</translation>
    </message>
    <message>
        <source>the field %1 cannot be added. Add it, or choose it under Set-up</source>
        <translation>le champ %1 ne peut pas être ajouté. Ajoutez-le, ou choisissez-le sous Données</translation>
    </message>
    <message>
        <source>No layer of sites can take a new joint. Choose one under Set-up. Nothing was changed.</source>
        <translation>Aucune couche de sites ne peut recevoir une nouvelle épissure. Choisissez-en une sous Données. Rien n&apos;a été modifié.</translation>
    </message>
    <message>
        <source>new joint %1</source>
        <translation>nouvelle épissure %1</translation>
    </message>
</context>
<context>
    <name>LinePage</name>
    <message>
        <source>What if</source>
        <translation>Essai</translation>
    </message>
    <message>
        <source>Worksheet</source>
        <translation>Note de calcul</translation>
    </message>
    <message>
        <source>Choose a line under Results, or pick one on the map.</source>
        <translation>Choisissez une ligne sous Résultats, ou sur la carte.</translation>
    </message>
    <message>
        <source>Line %1 exceeds: its risk is %2 times the tolerable risk.</source>
        <translation>La ligne %1 dépasse&#xa0;: son risque vaut %2 fois le risque tolérable.</translation>
    </message>
    <message>
        <source>Line %1 is within the tolerable risk, at %2 times it.</source>
        <translation>La ligne %1 respecte le risque tolérable, à %2 fois celui-ci.</translation>
    </message>
    <message>
        <source>Line %1 could not be assessed.</source>
        <translation>La ligne %1 n&apos;a pas pu être évaluée.</translation>
    </message>
    <message>
        <source>Cause: %1.</source>
        <translation>Cause&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Worst point: %1.</source>
        <translation>Pire point&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The standard&apos;s reading gives %1, and the cautious one %2: it counts %3.</source>
        <translation>La lecture de la norme donne %1, et la lecture prudente %2&#xa0;: elle compte %3.</translation>
    </message>
    <message>
        <source>With the changes being tried: %1</source>
        <translation>Avec les changements à l&apos;essai&#xa0;: %1</translation>
    </message>
    <message>
        <source>Of the whole limit, direct strikes take %1 % and induced surges %2 %.</source>
        <translation>De la limite totale, les coups directs prennent %1 % et les surtensions induites %2 %.</translation>
    </message>
    <message>
        <source>This is calibrated, and departs from the standard.</source>
        <translation>Ce résultat est étalonné, et s&apos;écarte de la norme.</translation>
    </message>
</context>
<context>
    <name>LineTable</name>
    <message>
        <source>The line&apos;s risk over the tolerable risk. Above 1, it exceeds.</source>
        <translation>Le risque de la ligne divisé par le risque tolérable. Au-dessus de 1, elle dépasse.</translation>
    </message>
    <message>
        <source>The same on the cautious reading, which counts each short stretch as the cable that it is.</source>
        <translation>De même en lecture prudente, qui compte chaque tronçon court pour le câble qu&apos;il est.</translation>
    </message>
    <message>
        <source>The chance that it exceeds, given how uncertain the lightning and the soil are.</source>
        <translation>La probabilité qu&apos;elle dépasse, vu l&apos;incertitude sur la foudre et le sol.</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Ligne</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Verdict</translation>
    </message>
    <message>
        <source>× limit</source>
        <translation>× limite</translation>
    </message>
    <message>
        <source>Cautious</source>
        <translation>Prudente</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>Proba.</translation>
    </message>
    <message>
        <source>Length (m)</source>
        <translation>Longueur (m)</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Origine</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Pourquoi</translation>
    </message>
</context>
<context>
    <name>ProblemsPage</name>
    <message>
        <source>%1, at %2 / %3</source>
        <translation>%1, en %2 / %3</translation>
    </message>
    <message>
        <source>%1, and %2 more</source>
        <translation>%1, et %2 de plus</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problèmes</translation>
    </message>
    <message>
        <source>The run found no problem.</source>
        <translation>Le calcul n&apos;a trouvé aucun problème.</translation>
    </message>
    <message>
        <source>Choose a problem to see its place and its remedy. The layer problems has them all.</source>
        <translation>Choisissez un problème pour voir son lieu et son remède. La couche problems les contient tous.</translation>
    </message>
</context>
<context>
    <name>ProtectPage</name>
    <message>
        <source>Prices</source>
        <translation>Prix</translation>
    </message>
    <message>
        <source>Restrictions</source>
        <translation>Restrictions</translation>
    </message>
    <message>
        <source>SPD</source>
        <translation>Parafoudre</translation>
    </message>
    <message>
        <source>SPD on %1 pairs</source>
        <translation>parafoudre sur %1 paires</translation>
    </message>
    <message>
        <source>earth of %L1 Ω</source>
        <translation>terre de %L1 Ω</translation>
    </message>
    <message>
        <source>bury %L1 m</source>
        <translation>enterrer %L1 m</translation>
    </message>
    <message>
        <source>shield %L1 m</source>
        <translation>blinder %L1 m</translation>
    </message>
    <message>
        <source>Work order…</source>
        <translation>Ordre de travaux…</translation>
    </message>
    <message>
        <source>Forget choices…</source>
        <translation>Oublier les choix…</translation>
    </message>
    <message>
        <source>Measures</source>
        <translation>Mesures</translation>
    </message>
    <message>
        <source>Bill</source>
        <translation>Devis</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Planifier</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Lieu</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Garder</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Coût</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Lignes</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>Travaux</translation>
    </message>
    <message>
        <source>%1 of %2 measures are accepted, at a cost of %3.</source>
        <translation>%1 mesures sur %2 sont acceptées, pour un coût de %3.</translation>
    </message>
    <message>
        <source>The prices are illustrative.</source>
        <translation>Les prix sont indicatifs.</translation>
    </message>
    <message>
        <source>Rejected so far: %1.</source>
        <translation>Rejetées jusqu&apos;ici&#xa0;: %1.</translation>
    </message>
    <message>
        <source>No plan yet. Give your prices, and press Plan.</source>
        <translation>Pas encore de plan. Donnez vos prix, et appuyez sur Planifier.</translation>
    </message>
    <message>
        <source>This plan, its map and its bill are %1. Plan again to renew them.</source>
        <translation>État de ce plan, de sa carte et de son devis&#xa0;: %1. Planifiez de nouveau pour les renouveler.</translation>
    </message>
    <message>
        <source>This replaces the plan that is on show.</source>
        <translation>Cela remplace le plan affiché.</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Remplacer</translation>
    </message>
    <message>
        <source>Surgeline: %1</source>
        <translation>Surgeline&#xa0;: %1</translation>
    </message>
    <message>
        <source>Rejected: %1</source>
        <translation>Rejetée&#xa0;: %1</translation>
    </message>
    <message>
        <source>Kept: %1</source>
        <translation>Gardée&#xa0;: %1</translation>
    </message>
    <message>
        <source>The next plan will be free to take or leave these measures.</source>
        <translation>Le prochain plan sera libre de prendre ou non ces mesures.</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>Oublier</translation>
    </message>
    <message>
        <source>Save the work order</source>
        <translation>Enregistrer l&apos;ordre de travaux</translation>
    </message>
    <message>
        <source>Printable pages (*.html);;Spreadsheet (*.xlsx)</source>
        <translation>Pages imprimables (*.html);;Tableur (*.xlsx)</translation>
    </message>
    <message>
        <source>Surgeline: work order</source>
        <translation>Surgeline&#xa0;: ordre de travaux</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>Enregistré sous %1</translation>
    </message>
</context>
<context>
    <name>QObject</name>
    <message>
        <source>Choose your cables and sites, give a number or a layer for the lightning and for the soil, and press Assess.</source>
        <translation>Choisissez vos câbles et vos sites, donnez un nombre ou une couche pour la foudre et pour le sol, et appuyez sur Évaluer.</translation>
    </message>
    <message>
        <source>A site is an exchange, a remote unit, a subscriber or a joint. Flash density is the flashes to ground on a square kilometre in a year. A profile is ready settings for a standard data model.</source>
        <translation>Un site est un central, une unité distante, un abonné ou une épissure. La densité de foudroiement est le nombre d&apos;éclairs au sol par kilomètre carré et par an. Un profil est un jeu de réglages prêt pour un modèle de données standard.</translation>
    </message>
    <message>
        <source>Read what will be assumed: each assumption takes the worst plausible value. Under Fields and values, choose any field or word that was not recognised.</source>
        <translation>Lisez ce qui sera supposé&#xa0;: chaque hypothèse prend la pire valeur plausible. Sous Champs et valeurs, choisissez tout champ ou mot qui n&apos;a pas été reconnu.</translation>
    </message>
    <message>
        <source>A line runs from an exchange to a subscriber or a free end. It exceeds if its risk of lightning damage is over the tolerable risk of ITU-T K.46. Double-click a line to see why.</source>
        <translation>Une ligne va d&apos;un central à un abonné ou à une extrémité libre. Elle dépasse si son risque de dommage par la foudre est supérieur au risque tolérable de l&apos;UIT-T K.46. Double-cliquez sur une ligne pour voir pourquoi.</translation>
    </message>
    <message>
        <source>The standard merges away stretches under 200 m. The cautious reading counts them, and a line that exceeds on it is best treated as exceeding.</source>
        <translation>La norme fusionne les tronçons de moins de 200 m. La lecture prudente les compte, et mieux vaut traiter comme en dépassement une ligne qui y dépasse.</translation>
    </message>
    <message>
        <source>A line that is not assessed has no verdict. Problems lists each cause, with its place and its remedy.</source>
        <translation>Une ligne non évaluée n&apos;a pas de verdict. Problèmes liste chaque cause, avec son lieu et son remède.</translation>
    </message>
    <message>
        <source>The diagram shows the line from its exchange, each section&apos;s share of the exposure, and the risk at each node. Worksheet has every factor with its clause.</source>
        <translation>Le schéma montre la ligne depuis son central, la part de chaque section dans l&apos;exposition, et le risque à chaque nœud. La note de calcul donne chaque facteur avec son article.</translation>
    </message>
    <message>
        <source>Click the diagram to choose a place, and try an SPD (a surge protective device) or an earth there, or bury or shield a section. Your layers change only when you apply.</source>
        <translation>Cliquez sur le schéma pour choisir un lieu, et essayez-y un parafoudre ou une terre, ou enterrez ou blindez une section. Vos couches ne changent que si vous appliquez.</translation>
    </message>
    <message>
        <source>Give your prices, and press Plan. The plan is the cheapest set of measures found that brings every line within the tolerable risk on both readings.</source>
        <translation>Donnez vos prix, et appuyez sur Planifier. Le plan est l&apos;ensemble de mesures le moins cher trouvé qui ramène chaque ligne sous le risque tolérable dans les deux lectures.</translation>
    </message>
    <message>
        <source>Under Measures, untick one to reject it, or tick Keep to hold it in every plan. Then plan again. Your choices stay until you forget them.</source>
        <translation>Sous Mesures, décochez-en une pour la rejeter, ou cochez Garder pour l&apos;imposer à chaque plan. Planifiez ensuite de nouveau. Vos choix restent jusqu&apos;à ce que vous les oubliiez.</translation>
    </message>
    <message>
        <source>Choose a map, a report or a companion method from the list, and press Run. One map shows at a time; the others stay in the layer tree.</source>
        <translation>Choisissez une carte, un rapport ou une méthode associée dans la liste, et appuyez sur Lancer. Une seule carte s&apos;affiche à la fois&#xa0;; les autres restent dans l&apos;arbre des couches.</translation>
    </message>
    <message>
        <source>What you make is saved inside the project, unless you name a file. It is marked out of date when the inputs or the result change.</source>
        <translation>Ce que vous produisez est enregistré dans le projet, sauf si vous nommez un fichier. Il est marqué périmé quand les données ou le résultat changent.</translation>
    </message>
    <message>
        <source>Surgeline: help</source>
        <translation>Surgeline&#xa0;: aide</translation>
    </message>
    <message>
        <source>its tool tip</source>
        <translation>son infobulle</translation>
    </message>
    <message>
        <source>“Cables”</source>
        <translation>«&#xa0;Câbles&#xa0;»</translation>
    </message>
    <message>
        <source>“Sites”</source>
        <translation>«&#xa0;Sites&#xa0;»</translation>
    </message>
    <message>
        <source>“Place an exchange on the map”</source>
        <translation>«&#xa0;Placer un central sur la carte&#xa0;»</translation>
    </message>
    <message>
        <source>your consent</source>
        <translation>votre accord</translation>
    </message>
    <message>
        <source>“Save as”</source>
        <translation>«&#xa0;Enregistrer sous&#xa0;»</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>«&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>%1 of %2 lines exceed the tolerable risk. Within it: %3. Not assessed: %4.</source>
        <translation>%1 lignes sur %2 dépassent le risque tolérable. Conformes&#xa0;: %3. Non évaluées&#xa0;: %4.</translation>
    </message>
    <message>
        <source>Exceeding only on the cautious reading: %1.</source>
        <translation>En dépassement en lecture prudente seulement&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Of those within, %1 exceed on the cautious reading.</source>
        <translation>Parmi les conformes, %1 dépassent en lecture prudente.</translation>
    </message>
    <message>
        <source>Cables with no verdict: %1. See Problems.</source>
        <translation>Câbles sans verdict&#xa0;: %1. Voir Problèmes.</translation>
    </message>
    <message>
        <source>Some plant could not be assessed: see Problems.</source>
        <translation>Une partie du réseau n&apos;a pas pu être évaluée&#xa0;: voir Problèmes.</translation>
    </message>
    <message>
        <source>Lines whose verdict covers the cable alone, since no equipment is given at their end: %1. Equipment could have 63 times the risk.</source>
        <translation>Lignes dont le verdict ne couvre que le câble, faute d&apos;équipement indiqué à leur extrémité&#xa0;: %1. Un équipement pourrait courir 63 fois ce risque.</translation>
    </message>
    <message>
        <source>Lines with no equipment at their exchange: %1.</source>
        <translation>Lignes sans équipement à leur central&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Equipment that states nothing is given %L1 kV at subscribers.</source>
        <translation>Un équipement sans valeur reçoit %L1 kV chez les abonnés.</translation>
    </message>
    <message>
        <source>Equipment that states nothing is given %L1 kV at exchanges.</source>
        <translation>Un équipement sans valeur reçoit %L1 kV aux centraux.</translation>
    </message>
    <message>
        <source>Lines with an assumed drop: %1.</source>
        <translation>Lignes au branchement supposé&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Lines whose route the map leaves open: %1.</source>
        <translation>Lignes dont la carte laisse le tracé indécis&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Cables left out: %1.</source>
        <translation>Câbles écartés&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Several cables have the id %1, so a join would give some the verdict of others. Give each its own id.</source>
        <translation>Plusieurs câbles ont l&apos;identifiant %1&#xa0;: une jointure donnerait à certains le verdict d&apos;autres. Donnez à chacun le sien.</translation>
    </message>
    <message>
        <source>The result&apos;s layer cables is no longer in the project. Assess again.</source>
        <translation>La couche cables du résultat n&apos;est plus dans le projet. Évaluez de nouveau.</translation>
    </message>
    <message>
        <source>within</source>
        <translation>conforme</translation>
    </message>
    <message>
        <source>exceeds</source>
        <translation>dépasse</translation>
    </message>
    <message>
        <source>not assessed</source>
        <translation>non évaluée</translation>
    </message>
    <message>
        <source>A file cannot be made in the temporary folder. Check that its disk has room.</source>
        <translation>Impossible de créer un fichier dans le dossier temporaire. Vérifiez qu&apos;il reste de la place sur son disque.</translation>
    </message>
    <message>
        <source>No cable is there. Click on the cable where the exchange is.</source>
        <translation>Il n&apos;y a pas de câble ici. Cliquez sur le câble, là où est le central.</translation>
    </message>
    <message>
        <source>This project&apos;s Surgeline settings are from a later release. Update Surgeline to use them.</source>
        <translation>Les réglages Surgeline de ce projet viennent d&apos;une version plus récente. Mettez Surgeline à jour pour les utiliser.</translation>
    </message>
    <message>
        <source>Plant cables</source>
        <translation>Câbles du réseau</translation>
    </message>
    <message>
        <source>Plant sites</source>
        <translation>Sites du réseau</translation>
    </message>
    <message>
        <source>Synthetic sample</source>
        <translation>Exemple synthétique</translation>
    </message>
    <message>
        <source>Flash density</source>
        <translation>Densité de foudroiement</translation>
    </message>
    <message>
        <source>Soil resistivity</source>
        <translation>Résistivité du sol</translation>
    </message>
    <message>
        <source>Limit and equipment</source>
        <translation>Limite et équipements</translation>
    </message>
    <message>
        <source>Lightning data</source>
        <translation>Données de foudre</translation>
    </message>
    <message>
        <source>Soil data</source>
        <translation>Données de sol</translation>
    </message>
    <message>
        <source>Surroundings</source>
        <translation>Environnement</translation>
    </message>
    <message>
        <source>How the map is joined</source>
        <translation>Raccordement de la carte</translation>
    </message>
    <message>
        <source>Result file</source>
        <translation>Fichier de résultat</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Méthode</translation>
    </message>
    <message>
        <source>Surgeline: result</source>
        <translation>Surgeline&#xa0;: résultat</translation>
    </message>
    <message>
        <source>Drop a stroke</source>
        <translation>Placer un impact</translation>
    </message>
    <message>
        <source>Pick a waveform</source>
        <translation>Voir une onde</translation>
    </message>
    <message>
        <source>Tool</source>
        <translation>Outil</translation>
    </message>
    <message>
        <source>Print layout and atlas…</source>
        <translation>Mise en page et atlas…</translation>
    </message>
    <message>
        <source>Lightning risk on copper telecom networks, under ITU-T K.46</source>
        <translation>Risque foudre sur les réseaux de télécommunication en cuivre, selon l&apos;UIT-T K.46</translation>
    </message>
    <message>
        <source>Vector</source>
        <translation>Vecteur</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Pages</translation>
    </message>
    <message>
        <source>Atlas as PDF</source>
        <translation>Atlas en PDF</translation>
    </message>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>Fichiers %1 (*.%2)</translation>
    </message>
    <message>
        <source>A parameter that is not set takes its value from the settings file, or else the one in brackets.</source>
        <translation>Un paramètre non renseigné prend la valeur du fichier de réglages, ou à défaut celle entre crochets.</translation>
    </message>
    <message>
        <source>Add the styled layers to the map</source>
        <translation>Ajouter les couches stylées à la carte</translation>
    </message>
    <message>
        <source>The outcome as JSON</source>
        <translation>Le résultat en JSON</translation>
    </message>
    <message>
        <source>Not every line is ok. The result is in %1.</source>
        <translation>Toutes les lignes ne sont pas conformes. Le résultat est dans %1.</translation>
    </message>
    <message>
        <source>Surgeline: %1</source>
        <translation>Surgeline&#xa0;: %1</translation>
    </message>
    <message>
        <source>ITU-T K.46, induced surges only. Page %1 of %2.</source>
        <translation>UIT-T K.46, surtensions induites seulement. Page %1 sur %2.</translation>
    </message>
    <message>
        <source>Cables</source>
        <translation>Câbles</translation>
    </message>
    <message>
        <source>Sites</source>
        <translation>Sites</translation>
    </message>
    <message>
        <source>A layer of these inputs is no longer in the project. Without it, lines may pass that should not.</source>
        <translation>Une couche de ces données n&apos;est plus dans le projet. Sans elle, des lignes peuvent passer à tort.</translation>
    </message>
    <message>
        <source>Go on without it</source>
        <translation>Continuer sans elle</translation>
    </message>
    <message>
        <source>Calibrated by a factor of %L1: this departs from ITU-T K.46.</source>
        <translation>Étalonné par un facteur de %L1 : ceci s&apos;écarte de l&apos;UIT-T K.46.</translation>
    </message>
    <message>
        <source>Damages a year: %1 by direct strikes, and %2 by induced surges.</source>
        <translation>Dommages par an : %1 par coups directs, et %2 par surtensions induites.</translation>
    </message>
    <message>
        <source>Lines that direct strikes alone fail, which no SPD cures: %1.</source>
        <translation>Lignes que les coups directs font dépasser à eux seuls, et qu&apos;aucun parafoudre ne corrige : %1.</translation>
    </message>
    <message>
        <source>Further options</source>
        <translation>Autres options</translation>
    </message>
</context>
<context>
    <name>SetupPage</name>
    <message>
        <source>Selected cables only</source>
        <translation>Câbles sélectionnés seulement</translation>
    </message>
    <message>
        <source>&amp;Cables</source>
        <translation>&amp;Câbles</translation>
    </message>
    <message>
        <source>S&amp;ites</source>
        <translation>S&amp;ites</translation>
    </message>
    <message>
        <source>Fields and values</source>
        <translation>Champs et valeurs</translation>
    </message>
    <message>
        <source>What will be assumed</source>
        <translation>Ce qui sera supposé</translation>
    </message>
    <message>
        <source>Layers and settings</source>
        <translation>Couches et réglages</translation>
    </message>
    <message>
        <source>New plant layers…</source>
        <translation>Nouvelles couches de réseau…</translation>
    </message>
    <message>
        <source>Import settings…</source>
        <translation>Importer des réglages…</translation>
    </message>
    <message>
        <source>Export settings…</source>
        <translation>Exporter les réglages…</translation>
    </message>
    <message>
        <source>Open sample</source>
        <translation>Ouvrir l&apos;exemple</translation>
    </message>
    <message>
        <source>Place an exchange on the map</source>
        <translation>Placer un central sur la carte</translation>
    </message>
    <message>
        <source>For a map that has none. Your layers are not changed.</source>
        <translation>Pour une carte qui n&apos;en a pas. Vos couches ne sont pas modifiées.</translation>
    </message>
    <message>
        <source>An exchange is placed at %1. To remove it, see How the map is joined.</source>
        <translation>Un central est placé en %1. Pour le retirer, voir Raccordement de la carte.</translation>
    </message>
    <message>
        <source>This replaces the options, prices, fields and values that you have set in this project.</source>
        <translation>Cela remplace les options, prix, champs et valeurs que vous avez réglés dans ce projet.</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Remplacer</translation>
    </message>
    <message>
        <source>Choose a layer of cables under Set-up.</source>
        <translation>Choisissez une couche de câbles sous Données.</translation>
    </message>
    <message>
        <source>New plant layers</source>
        <translation>Nouvelles couches de réseau</translation>
    </message>
    <message>
        <source>GeoPackage (*.gpkg)</source>
        <translation>GeoPackage (*.gpkg)</translation>
    </message>
    <message>
        <source>%1 exists. Choose a new name.</source>
        <translation>%1 existe. Choisissez un autre nom.</translation>
    </message>
    <message>
        <source>Import settings</source>
        <translation>Importer des réglages</translation>
    </message>
    <message>
        <source>Settings (*.toml)</source>
        <translation>Réglages (*.toml)</translation>
    </message>
    <message>
        <source>Export settings</source>
        <translation>Exporter les réglages</translation>
    </message>
    <message>
        <source>Run the same from a shell with: surgeline assess --settings %1 -o result.gpkg</source>
        <translation>Pour faire de même dans un terminal&#xa0;: surgeline assess --settings %1 -o result.gpkg</translation>
    </message>
</context>
<context>
    <name>Surgeline</name>
    <message>
        <source>the chosen line</source>
        <translation>la ligne choisie</translation>
    </message>
    <message>
        <source>what the cautious reading adds</source>
        <translation>l&apos;ajout de la lecture prudente</translation>
    </message>
    <message>
        <source>the chosen place</source>
        <translation>le lieu choisi</translation>
    </message>
    <message>
        <source>cured</source>
        <translation>corrigée</translation>
    </message>
    <message>
        <source>made to exceed</source>
        <translation>mise en dépassement</translation>
    </message>
    <message>
        <source>the direct risk alone uses up the tolerable risk</source>
        <translation>le risque direct épuise à lui seul le risque tolérable</translation>
    </message>
    <message>
        <source>a cable or site on it has a value that cannot be read</source>
        <translation>un de ses câbles ou sites a une valeur illisible</translation>
    </message>
    <message>
        <source>it would pass as it is traced, but its route is in doubt</source>
        <translation>elle serait conforme telle qu&apos;elle est tracée, mais son tracé est douteux</translation>
    </message>
    <message>
        <source>%1 covers under half of it</source>
        <translation>la %1 en couvre moins de la moitié</translation>
    </message>
    <message>
        <source>%1 kV %2, %3; %4 % from %5 m of %6 cable</source>
        <translation>%2 à %1 kV, %3&#xa0;; %4 % dus à %5 m de câble %6</translation>
    </message>
    <message>
        <source>%1 m of %2 cable, %3 m from the start, which the standard counts as %4</source>
        <translation>%1 m de câble %2, à %3 m de l&apos;origine, que la norme compte comme %4</translation>
    </message>
    <message>
        <source>the %1 cable %2, on which it may run from %3 m</source>
        <translation>le câble %1 %2, qu&apos;elle peut emprunter à partir de %3 m</translation>
    </message>
    <message>
        <source>node at %1 m</source>
        <translation>nœud (%1 m)</translation>
    </message>
    <message>
        <source>start</source>
        <translation>origine</translation>
    </message>
    <message>
        <source>end</source>
        <translation>extrémité</translation>
    </message>
    <message>
        <source>with SPD</source>
        <translation>avec parafoudre</translation>
    </message>
    <message>
        <source>no SPD</source>
        <translation>sans parafoudre</translation>
    </message>
    <message>
        <source>resistivity</source>
        <translation>résistivité</translation>
    </message>
    <message>
        <source>flash density</source>
        <translation>densité de foudroiement</translation>
    </message>
    <message>
        <source>aerial unshielded</source>
        <translation>aérien non blindé</translation>
    </message>
    <message>
        <source>aerial shielded</source>
        <translation>aérien blindé</translation>
    </message>
    <message>
        <source>buried unshielded</source>
        <translation>enterré non blindé</translation>
    </message>
    <message>
        <source>buried shielded</source>
        <translation>enterré blindé</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Laying</source>
        <translation>Pose</translation>
    </message>
    <message>
        <source>Shield</source>
        <translation>Blindage</translation>
    </message>
    <message>
        <source>Insulation</source>
        <translation>Isolation</translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation>Paires</translation>
    </message>
    <message>
        <source>Wire gauge</source>
        <translation>Calibre du fil</translation>
    </message>
    <message>
        <source>Sheath thickness</source>
        <translation>Épaisseur de gaine</translation>
    </message>
    <message>
        <source>Shield resistance</source>
        <translation>Résistance du blindage</translation>
    </message>
    <message>
        <source>Surroundings</source>
        <translation>Environnement</translation>
    </message>
    <message>
        <source>Cable type</source>
        <translation>Type de câble</translation>
    </message>
    <message>
        <source>Stored length</source>
        <translation>Longueur enregistrée</translation>
    </message>
    <message>
        <source>Flash density</source>
        <translation>Densité de foudroiement</translation>
    </message>
    <message>
        <source>Soil resistivity</source>
        <translation>Résistivité du sol</translation>
    </message>
    <message>
        <source>Kind of site</source>
        <translation>Type de site</translation>
    </message>
    <message>
        <source>Earth</source>
        <translation>Terre</translation>
    </message>
    <message>
        <source>SPD</source>
        <translation>Parafoudre</translation>
    </message>
    <message>
        <source>Equipment&apos;s withstand voltage</source>
        <translation>Tension de tenue de l&apos;équipement</translation>
    </message>
    <message>
        <source>Loss for each damage</source>
        <translation>Perte par dommage</translation>
    </message>
    <message>
        <source>Tolerable risk</source>
        <translation>Risque tolérable</translation>
    </message>
    <message>
        <source>Direct risk</source>
        <translation>Risque direct</translation>
    </message>
    <message>
        <source>Copper or fibre</source>
        <translation>Cuivre ou fibre</translation>
    </message>
    <message>
        <source>Service state</source>
        <translation>État de service</translation>
    </message>
    <message>
        <source>Node at the start</source>
        <translation>Nœud de départ</translation>
    </message>
    <message>
        <source>Node at the end</source>
        <translation>Nœud d&apos;arrivée</translation>
    </message>
    <message>
        <source>Node</source>
        <translation>Nœud</translation>
    </message>
    <message>
        <source>per km² a year</source>
        <translation>par km² et par an</translation>
    </message>
    <message>
        <source>per km² a day</source>
        <translation>par km² et par jour</translation>
    </message>
    <message>
        <source>thunderstorm days a year</source>
        <translation>jours d&apos;orage par an</translation>
    </message>
    <message>
        <source>Ω·m</source>
        <translation>Ω·m</translation>
    </message>
    <message>
        <source>Ω·cm</source>
        <translation>Ω·cm</translation>
    </message>
    <message>
        <source>S/m (conductivity)</source>
        <translation>S/m (conductivité)</translation>
    </message>
    <message>
        <source>mS/m (conductivity)</source>
        <translation>mS/m (conductivité)</translation>
    </message>
    <message>
        <source>as in the standard</source>
        <translation>selon la norme</translation>
    </message>
    <message>
        <source>cautious</source>
        <translation>prudente</translation>
    </message>
    <message>
        <source>cheapest</source>
        <translation>la moins chère</translation>
    </message>
    <message>
        <source>the line&apos;s mean</source>
        <translation>la moyenne de la ligne</translation>
    </message>
    <message>
        <source>each section&apos;s own</source>
        <translation>propre à chaque section</translation>
    </message>
    <message>
        <source>GraceTHD</source>
        <translation>GraceTHD</translation>
    </message>
    <message>
        <source>aerial</source>
        <translation>aérien</translation>
    </message>
    <message>
        <source>buried</source>
        <translation>enterré</translation>
    </message>
    <message>
        <source>none</source>
        <translation>aucun</translation>
    </message>
    <message>
        <source>lead</source>
        <translation>plomb</translation>
    </message>
    <message>
        <source>aluminium</source>
        <translation>aluminium</translation>
    </message>
    <message>
        <source>paper</source>
        <translation>papier</translation>
    </message>
    <message>
        <source>plastic</source>
        <translation>plastique</translation>
    </message>
    <message>
        <source>rural</source>
        <translation>rural</translation>
    </message>
    <message>
        <source>suburban</source>
        <translation>périurbain</translation>
    </message>
    <message>
        <source>urban</source>
        <translation>urbain</translation>
    </message>
    <message>
        <source>high-rise</source>
        <translation>grands immeubles</translation>
    </message>
    <message>
        <source>exchange</source>
        <translation>central</translation>
    </message>
    <message>
        <source>remote unit</source>
        <translation>unité distante</translation>
    </message>
    <message>
        <source>subscriber</source>
        <translation>abonné</translation>
    </message>
    <message>
        <source>joint</source>
        <translation>épissure</translation>
    </message>
    <message>
        <source>no</source>
        <translation>non</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>oui</translation>
    </message>
    <message>
        <source>copper</source>
        <translation>cuivre</translation>
    </message>
    <message>
        <source>fibre</source>
        <translation>fibre</translation>
    </message>
    <message>
        <source>other</source>
        <translation>autre</translation>
    </message>
    <message>
        <source>in service</source>
        <translation>en service</translation>
    </message>
    <message>
        <source>abandoned</source>
        <translation>abandonné</translation>
    </message>
    <message>
        <source>planned</source>
        <translation>en projet</translation>
    </message>
    <message>
        <source>hexagons</source>
        <translation>hexagones</translation>
    </message>
    <message>
        <source>my own zones</source>
        <translation>mes propres zones</translation>
    </message>
    <message>
        <source>inside</source>
        <translation>à l&apos;intérieur</translation>
    </message>
    <message>
        <source>outside</source>
        <translation>à l&apos;extérieur</translation>
    </message>
    <message>
        <source>Not joined to an exchange: close the gap</source>
        <translation>Non relié à un central&#xa0;: comblez l&apos;écart</translation>
    </message>
    <message>
        <source>No exchange: place or name one</source>
        <translation>Pas de central&#xa0;: placez-en ou nommez-en un</translation>
    </message>
    <message>
        <source>Parts that nearly touch: join them, or place an exchange</source>
        <translation>Parties qui se touchent presque&#xa0;: reliez-les, ou placez un central</translation>
    </message>
    <message>
        <source>Left out on a guess: confirm the field</source>
        <translation>Écarté sur une supposition&#xa0;: confirmez le champ</translation>
    </message>
    <message>
        <source>A field that may matter: choose it, or rule it out</source>
        <translation>Un champ qui peut compter&#xa0;: choisissez-le, ou excluez-le</translation>
    </message>
    <message>
        <source>A layer that was not read: choose it, or rule it out</source>
        <translation>Une couche non lue&#xa0;: choisissez-la, ou excluez-la</translation>
    </message>
    <message>
        <source>A warning while reading: check the file</source>
        <translation>Un avertissement à la lecture&#xa0;: vérifiez le fichier</translation>
    </message>
    <message>
        <source>An implausible value: correct it</source>
        <translation>Une valeur invraisemblable&#xa0;: corrigez-la</translation>
    </message>
    <message>
        <source>A site far from any cable: move it, or draw its drop</source>
        <translation>Un site loin de tout câble&#xa0;: déplacez-le, ou tracez son branchement</translation>
    </message>
    <message>
        <source>A subscriber at its exchange: draw its cable</source>
        <translation>Un abonné sur son central&#xa0;: tracez son câble</translation>
    </message>
    <message>
        <source>A word that is not understood: say what it means</source>
        <translation>Un mot incompris&#xa0;: dites ce qu&apos;il signifie</translation>
    </message>
    <message>
        <source>A number that cannot be read: correct it</source>
        <translation>Un nombre illisible&#xa0;: corrigez-le</translation>
    </message>
    <message>
        <source>A faulty shape: redraw it</source>
        <translation>Une géométrie défectueuse&#xa0;: retracez-la</translation>
    </message>
    <message>
        <source>No shape: draw or delete it</source>
        <translation>Pas de géométrie&#xa0;: tracez-la, ou supprimez l&apos;entité</translation>
    </message>
    <message>
        <source>A cable drawn twice: delete one</source>
        <translation>Un câble tracé deux fois&#xa0;: supprimez-en un</translation>
    </message>
    <message>
        <source>A repeated name: give each its own</source>
        <translation>Un nom répété&#xa0;: donnez à chacun le sien</translation>
    </message>
    <message>
        <source>A stored length far from the drawn one: check it</source>
        <translation>Une longueur enregistrée loin de celle du tracé&#xa0;: vérifiez-la</translation>
    </message>
    <message>
        <source>A guessed code page: check the accents</source>
        <translation>Un encodage deviné&#xa0;: vérifiez les accents</translation>
    </message>
    <message>
        <source>A node that leads nowhere: check its name</source>
        <translation>Un nœud qui ne mène nulle part&#xa0;: vérifiez son nom</translation>
    </message>
    <message>
        <source>A stand-in for a node&apos;s name: name the node</source>
        <translation>Un nom de nœud provisoire&#xa0;: nommez le nœud</translation>
    </message>
    <message>
        <source>A cable from a node to itself: correct its ends</source>
        <translation>Un câble d&apos;un nœud à lui-même&#xa0;: corrigez ses extrémités</translation>
    </message>
    <message>
        <source>A site far from its node: move it</source>
        <translation>Un site loin de son nœud&#xa0;: déplacez-le</translation>
    </message>
    <message>
        <source>Cables of one node that lie apart: check their ends</source>
        <translation>Des câbles d&apos;un même nœud éloignés&#xa0;: vérifiez leurs extrémités</translation>
    </message>
    <message>
        <source>An unlikely flash density: check its unit</source>
        <translation>Une densité de foudroiement improbable&#xa0;: vérifiez son unité</translation>
    </message>
    <message>
        <source>An unlikely resistivity: check its unit</source>
        <translation>Une résistivité improbable&#xa0;: vérifiez son unité</translation>
    </message>
    <message>
        <source>Lines on a faulty feature: correct the feature</source>
        <translation>Lignes sur une entité défectueuse&#xa0;: corrigez l&apos;entité</translation>
    </message>
    <message>
        <source>No lightning or soil data: cover the place</source>
        <translation>Pas de données de foudre ou de sol&#xa0;: couvrez le lieu</translation>
    </message>
    <message>
        <source>Direct strikes use up the limit: protect against them</source>
        <translation>Les coups directs épuisent la limite&#xa0;: protégez-vous-en</translation>
    </message>
    <message>
        <source>An assumed exchange: place the real one</source>
        <translation>Un central supposé&#xa0;: placez le vrai</translation>
    </message>
    <message>
        <source>Taken to be aerial: fill in the laying</source>
        <translation>Supposé aérien&#xa0;: renseignez la pose</translation>
    </message>
    <message>
        <source>Taken to be unshielded: fill in the shield</source>
        <translation>Supposé non blindé&#xa0;: renseignez le blindage</translation>
    </message>
    <message>
        <source>An assumed insulation: fill it in</source>
        <translation>Une isolation supposée&#xa0;: renseignez-la</translation>
    </message>
    <message>
        <source>Taken to be rural: fill in the surroundings</source>
        <translation>Supposé rural&#xa0;: renseignez l&apos;environnement</translation>
    </message>
    <message>
        <source>An assumed shield resistance: fill in pairs and gauge</source>
        <translation>Une résistance de blindage supposée&#xa0;: renseignez paires et calibre</translation>
    </message>
    <message>
        <source>An assumed kind of site: fill it in</source>
        <translation>Un type de site supposé&#xa0;: renseignez-le</translation>
    </message>
    <message>
        <source>An SPD with no earth: fill in the earth</source>
        <translation>Un parafoudre sans terre&#xa0;: renseignez la terre</translation>
    </message>
    <message>
        <source>A cable thinner than the table&apos;s: give its shield resistance</source>
        <translation>Un câble plus fin que ceux du tableau&#xa0;: donnez la résistance de son blindage</translation>
    </message>
    <message>
        <source>A shield beyond the formula&apos;s range: check its resistance</source>
        <translation>Un blindage hors du domaine de la formule&#xa0;: vérifiez sa résistance</translation>
    </message>
    <message>
        <source>A gap in the shield: make it continuous</source>
        <translation>Une coupure du blindage&#xa0;: rendez-le continu</translation>
    </message>
    <message>
        <source>A line under 200 m: take its figure as rough</source>
        <translation>Une ligne de moins de 200 m&#xa0;: tenez son chiffre pour approximatif</translation>
    </message>
    <message>
        <source>A loop: remove the cable if it is a fault</source>
        <translation>Une boucle&#xa0;: retirez le câble si c&apos;est une erreur</translation>
    </message>
    <message>
        <source>A hole in the lightning or soil data: fill it</source>
        <translation>Un trou dans les données de foudre ou de sol&#xa0;: comblez-le</translation>
    </message>
    <message>
        <source>A hole filled by your number: check that it suits</source>
        <translation>Un trou comblé par votre nombre&#xa0;: vérifiez qu&apos;il convient</translation>
    </message>
    <message>
        <source>An earth of 0 Ω: empty it if there is none</source>
        <translation>Une terre de 0 Ω&#xa0;: videz le champ s&apos;il n&apos;y en a pas</translation>
    </message>
    <message>
        <source>An assumed drop: draw the real one</source>
        <translation>Un branchement supposé&#xa0;: tracez le vrai</translation>
    </message>
    <message>
        <source>An open route: name the cables&apos; nodes</source>
        <translation>Un tracé indécis&#xa0;: nommez les nœuds des câbles</translation>
    </message>
    <message>
        <source>A route in doubt: mend the fault on it</source>
        <translation>Un tracé douteux&#xa0;: corrigez le défaut qui s&apos;y trouve</translation>
    </message>
    <message>
        <source>No equipment at the line&apos;s end: give its withstand voltage</source>
        <translation>Pas d&apos;équipement en bout de ligne&#xa0;: donnez sa tension de tenue</translation>
    </message>
    <message>
        <source>No equipment at the exchange: give its withstand voltage</source>
        <translation>Pas d&apos;équipement au central&#xa0;: donnez sa tension de tenue</translation>
    </message>
    <message>
        <source>Passes on one reading only: treat it as exceeding</source>
        <translation>Conforme sur une seule lecture&#xa0;: traitez-la comme en dépassement</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Enregistrer sous</translation>
    </message>
    <message>
        <source>plan</source>
        <translation>plan</translation>
    </message>
    <message>
        <source>Soil resistivity (Ω·m): only if both ends are earthed</source>
        <translation>Résistivité du sol (Ω·m)&#xa0;: seulement si les deux bouts sont à la terre</translation>
    </message>
    <message>
        <source>Heatmap</source>
        <translation>Carte de chaleur</translation>
    </message>
    <message>
        <source>Risk by zone</source>
        <translation>Risque par zone</translation>
    </message>
    <message>
        <source>Longest unprotected line</source>
        <translation>Plus longue ligne non protégée</translation>
    </message>
    <message>
        <source>Compare with the run before, or with a file</source>
        <translation>Comparer au calcul précédent, ou à un fichier</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Rapport</translation>
    </message>
    <message>
        <source>Flagged lines as a spreadsheet</source>
        <translation>Lignes signalées en tableur</translation>
    </message>
    <message>
        <source>Problems as a spreadsheet</source>
        <translation>Problèmes en tableur</translation>
    </message>
    <message>
        <source>Stroke: drop one on the map</source>
        <translation>Impact&#xa0;: en placer un sur la carte</translation>
    </message>
    <message>
        <source>Stroke: replay a storm</source>
        <translation>Impact&#xa0;: rejouer un orage</translation>
    </message>
    <message>
        <source>Stroke: years of them, against K.46</source>
        <translation>Impact&#xa0;: des années, face à K.46</translation>
    </message>
    <message>
        <source>Shielding: guard wire</source>
        <translation>Blindage&#xa0;: fil de garde</translation>
    </message>
    <message>
        <source>Shielding: tubular tower</source>
        <translation>Blindage&#xa0;: pylône tubulaire</translation>
    </message>
    <message>
        <source>Shielding: three-legged tower</source>
        <translation>Blindage&#xa0;: pylône à trois pieds</translation>
    </message>
    <message>
        <source>Shielding: four-legged tower</source>
        <translation>Blindage&#xa0;: pylône à quatre pieds</translation>
    </message>
    <message>
        <source>Shielding: ladder tray</source>
        <translation>Blindage&#xa0;: échelle à câbles</translation>
    </message>
    <message>
        <source>Shielding: refraction at an earth</source>
        <translation>Blindage&#xa0;: réfraction à une terre</translation>
    </message>
    <message>
        <source>Shielding: cable shield</source>
        <translation>Blindage&#xa0;: écran de câble</translation>
    </message>
    <message>
        <source>Shielding: geometric mean radius</source>
        <translation>Blindage&#xa0;: rayon moyen géométrique</translation>
    </message>
    <message>
        <source>Shielding: any arrangement</source>
        <translation>Blindage&#xa0;: disposition quelconque</translation>
    </message>
    <message>
        <source>Shielding: on the map</source>
        <translation>Blindage&#xa0;: sur la carte</translation>
    </message>
    <message>
        <source>Short link: one strike</source>
        <translation>Liaison courte&#xa0;: un impact</translation>
    </message>
    <message>
        <source>Short link: on the map</source>
        <translation>Liaison courte&#xa0;: sur la carte</translation>
    </message>
    <message>
        <source>Sheath: one case</source>
        <translation>Gaine&#xa0;: un cas</translation>
    </message>
    <message>
        <source>Sheath: on the map, beside a power line</source>
        <translation>Gaine&#xa0;: sur la carte, près d&apos;une ligne électrique</translation>
    </message>
    <message>
        <source>shielded</source>
        <translation>blindé</translation>
    </message>
    <message>
        <source>bare</source>
        <translation>nu</translation>
    </message>
    <message>
        <source>earth</source>
        <translation>terre</translation>
    </message>
    <message>
        <source>before</source>
        <translation>avant</translation>
    </message>
    <message>
        <source>share</source>
        <translation>part</translation>
    </message>
    <message>
        <source>cautious reading</source>
        <translation>lecture prudente</translation>
    </message>
    <message>
        <source>Distance from the start (m)</source>
        <translation>Distance depuis l&apos;origine (m)</translation>
    </message>
    <message>
        <source>Risk a year</source>
        <translation>Risque par an</translation>
    </message>
    <message>
        <source>Not assessed</source>
        <translation>Non évaluée</translation>
    </message>
    <message>
        <source>Lines cured</source>
        <translation>Lignes corrigées</translation>
    </message>
    <message>
        <source>Money spent</source>
        <translation>Dépense</translation>
    </message>
    <message>
        <source>%1</source>
        <translation>%1</translation>
    </message>
    <message>
        <source>%1, as a grid</source>
        <translation>%1, en grille</translation>
    </message>
    <message>
        <source>%1, as a number</source>
        <translation>%1, en nombre</translation>
    </message>
    <message>
        <source>%1, as polygons</source>
        <translation>%1, en polygones</translation>
    </message>
    <message>
        <source>A flash density of 0 is real: otherwise it counts as no data</source>
        <translation>Une densité de 0 est réelle&#xa0;: sinon elle compte comme absence de données</translation>
    </message>
    <message>
        <source>Accepted measures: their measure_id, separated by commas; the rest is planned around them</source>
        <translation>Mesures acceptées&#xa0;: leur measure_id, séparés par des virgules&#xa0;; le reste est planifié autour</translation>
    </message>
    <message>
        <source>Angle θ (°): 0 for a link that points away from the strike</source>
        <translation>Angle θ (°)&#xa0;: 0 pour une liaison qui s&apos;éloigne de l&apos;impact</translation>
    </message>
    <message>
        <source>Armour of buried cables: a case file of sheath</source>
        <translation>Armure des câbles enterrés&#xa0;: un fichier de cas de gaine</translation>
    </message>
    <message>
        <source>Armoured sheath beside a power line</source>
        <translation>Gaine armée près d&apos;une ligne électrique</translation>
    </message>
    <message>
        <source>Assess</source>
        <translation>Évaluer</translation>
    </message>
    <message>
        <source>Assess lightning risk (K.46)</source>
        <translation>Évaluer le risque foudre (K.46)</translation>
    </message>
    <message>
        <source>Bar radius (mm)</source>
        <translation>Rayon de la barre (mm)</translation>
    </message>
    <message>
        <source>Bar width (mm)</source>
        <translation>Largeur de la barre (mm)</translation>
    </message>
    <message>
        <source>Budget: cure as many lines as this sum allows</source>
        <translation>Budget&#xa0;: corriger autant de lignes que cette somme le permet</translation>
    </message>
    <message>
        <source>CRS of inputs that have none: such as EPSG:2154</source>
        <translation>SCR des données qui n&apos;en ont pas&#xa0;: par exemple EPSG:2154</translation>
    </message>
    <message>
        <source>Cable layers: their names, separated by commas; * and ? are wildcards</source>
        <translation>Couches de câbles&#xa0;: leurs noms, séparés par des virgules&#xa0;; * et ? sont des jokers</translation>
    </message>
    <message>
        <source>Cable radius (mm): or a bundle&apos;s geometric mean radius</source>
        <translation>Rayon du câble (mm)&#xa0;: ou rayon moyen géométrique d&apos;un faisceau</translation>
    </message>
    <message>
        <source>Cables: a file, folder, archive or database, which may hold the sites too</source>
        <translation>Câbles&#xa0;: un fichier, un dossier, une archive ou une base, qui peut aussi contenir les sites</translation>
    </message>
    <message>
        <source>Case: the cable, its earths and its exposure</source>
        <translation>Cas&#xa0;: le câble, ses terres et son exposition</translation>
    </message>
    <message>
        <source>Cell size for data in degrees: that of the counts, or 0.1, if not given</source>
        <translation>Taille de cellule pour des données en degrés&#xa0;: par défaut celle des comptages, ou 0,1</translation>
    </message>
    <message>
        <source>Cell size for projected data (m): that of the counts, or 10,000, if not given</source>
        <translation>Taille de cellule pour des données projetées (m)&#xa0;: par défaut celle des comptages, ou 10 000</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Changements</translation>
    </message>
    <message>
        <source>Chooses SPDs, earths, and stretches to bury or shield, so that every line is within R_Ti on both readings at the least total cost, and gives a cost that no plan can beat. The plan is checked by a full reassessment. It holds the measures, a bill of materials, and the protected cables and sites, which assess can read. The default prices are illustrative.</source>
        <translation>Choisit des parafoudres, des terres et des tronçons à enterrer ou à blinder, pour que chaque ligne respecte R_Ti dans les deux lectures au moindre coût total, et donne un coût qu&apos;aucun plan ne peut battre. Le plan est vérifié par une réévaluation complète. Il contient les mesures, un devis, et les câbles et sites protégés, qu&apos;assess sait lire. Les prix par défaut sont indicatifs.</translation>
    </message>
    <message>
        <source>Code page of text that states none: such as CP1250; detected if not given</source>
        <translation>Encodage du texte qui n&apos;en déclare pas&#xa0;: par exemple CP1250&#xa0;; détecté par défaut</translation>
    </message>
    <message>
        <source>Companion methods</source>
        <translation>Méthodes associées</translation>
    </message>
    <message>
        <source>Compare two results</source>
        <translation>Comparer deux résultats</translation>
    </message>
    <message>
        <source>Conductors: a file of them, for solve and gmr</source>
        <translation>Conducteurs&#xa0;: un fichier qui les décrit, pour solve et gmr</translation>
    </message>
    <message>
        <source>Cost of a metre of shielded cable: the default is illustrative</source>
        <translation>Coût d&apos;un mètre de câble blindé&#xa0;: la valeur par défaut est indicative</translation>
    </message>
    <message>
        <source>Cost of a site visit: the default is illustrative</source>
        <translation>Coût d&apos;une intervention&#xa0;: la valeur par défaut est indicative</translation>
    </message>
    <message>
        <source>Cost of an SPD for each pair: the default is illustrative</source>
        <translation>Coût d&apos;un parafoudre par paire&#xa0;: la valeur par défaut est indicative</translation>
    </message>
    <message>
        <source>Cost of an earth: the default is illustrative</source>
        <translation>Coût d&apos;une terre&#xa0;: la valeur par défaut est indicative</translation>
    </message>
    <message>
        <source>Cost of burying a metre: the default is illustrative</source>
        <translation>Coût d&apos;un mètre enterré&#xa0;: la valeur par défaut est indicative</translation>
    </message>
    <message>
        <source>Cost of one damage: gives each measure&apos;s saving and payback time</source>
        <translation>Coût d&apos;un dommage&#xa0;: donne l&apos;économie et le temps de retour de chaque mesure</translation>
    </message>
    <message>
        <source>Count field: found by its name if not given</source>
        <translation>Champ du comptage&#xa0;: trouvé par son nom par défaut</translation>
    </message>
    <message>
        <source>Count planned cables and sites in</source>
        <translation>Compter les câbles et sites en projet</translation>
    </message>
    <message>
        <source>Currency of the prices: such as EUR</source>
        <translation>Devise des prix&#xa0;: par exemple EUR</translation>
    </message>
    <message>
        <source>Current of the stroke (kA)</source>
        <translation>Courant de l&apos;impact (kA)</translation>
    </message>
    <message>
        <source>Cuts each line of a cable map into sections, samples flash density and soil resistivity along it, and applies ITU-T K.46. Writes a styled GeoPackage that shows which lines exceed the tolerable risk, and why. Only the cables&apos; geometry is required; each assumption is listed in the layer problems.</source>
        <translation>Découpe chaque ligne d&apos;un plan de câbles en sections, échantillonne la densité de foudroiement et la résistivité du sol, et applique l&apos;UIT-T K.46. Écrit un GeoPackage stylé qui montre quelles lignes dépassent le risque tolérable, et pourquoi. Seule la géométrie des câbles est requise&#xa0;; chaque hypothèse figure dans la couche problems.</translation>
    </message>
    <message>
        <source>Derives the e.m.f. along each line from the two geometries, the inducing current and the soil, solves the line&apos;s sheath, and maps its voltage and current against your limits. A case file gives buried shielded cables a steel armour; without one, the shield is linear.</source>
        <translation>Déduit la f.é.m. le long de chaque ligne des deux géométries, du courant inducteur et du sol, résout la gaine de la ligne, et cartographie sa tension et son courant face à vos limites. Un fichier de cas donne une armure d&apos;acier aux câbles blindés enterrés&#xa0;; sans lui, le blindage est linéaire.</translation>
    </message>
    <message>
        <source>Diameter of the wire (mm)</source>
        <translation>Diamètre du fil (mm)</translation>
    </message>
    <message>
        <source>Distance S (m): from the strike to the link&apos;s near end</source>
        <translation>Distance S (m)&#xa0;: de l&apos;impact au bout proche de la liaison</translation>
    </message>
    <message>
        <source>Distance d (mm): from the cable to a wire or tube, or from a leg to the tower&apos;s axis</source>
        <translation>Distance d (mm)&#xa0;: du câble à un fil ou à un tube, ou d&apos;un pied à l&apos;axe du pylône</translation>
    </message>
    <message>
        <source>Divide by</source>
        <translation>Découper par</translation>
    </message>
    <message>
        <source>Earlier result</source>
        <translation>Résultat antérieur</translation>
    </message>
    <message>
        <source>Earth (Ω): none if not given</source>
        <translation>Terre (Ω)&#xa0;: aucune par défaut</translation>
    </message>
    <message>
        <source>Earth assumed for an SPD that has none (Ω)</source>
        <translation>Terre supposée pour un parafoudre qui n&apos;en a pas (Ω)</translation>
    </message>
    <message>
        <source>Environment</source>
        <translation>Environnement</translation>
    </message>
    <message>
        <source>Environment band: its number, or mean</source>
        <translation>Bande de l&apos;environnement&#xa0;: son numéro, ou mean</translation>
    </message>
    <message>
        <source>Environment field: of the polygons</source>
        <translation>Champ de l&apos;environnement&#xa0;: celui des polygones</translation>
    </message>
    <message>
        <source>Environment variable: of a NetCDF file that has several</source>
        <translation>Variable de l&apos;environnement&#xa0;: d&apos;un fichier NetCDF qui en a plusieurs</translation>
    </message>
    <message>
        <source>Environment: polygons or a classified grid, for cables that state none</source>
        <translation>Environnement&#xa0;: des polygones ou une grille classée, pour les câbles qui n&apos;en déclarent pas</translation>
    </message>
    <message>
        <source>Exchange to add: X,Y in the cables&apos; CRS</source>
        <translation>Central à ajouter&#xa0;: X,Y dans le SCR des câbles</translation>
    </message>
    <message>
        <source>Exchanges&apos; equipment (kV): such as 1.5, for exchanges and remotes that state no withstand voltage; only the cable counts if not given</source>
        <translation>Équipement des centraux (kV)&#xa0;: par exemple 1,5, pour les centraux et unités distantes sans tension de tenue&#xa0;; par défaut seul le câble compte</translation>
    </message>
    <message>
        <source>Explain a line</source>
        <translation>Expliquer une ligne</translation>
    </message>
    <message>
        <source>Exponent a of the wave (1/s)</source>
        <translation>Exposant a de l&apos;onde (1/s)</translation>
    </message>
    <message>
        <source>Exponent b of the wave (1/s)</source>
        <translation>Exposant b de l&apos;onde (1/s)</translation>
    </message>
    <message>
        <source>Fail unless all the plant is assessed and every line is ok</source>
        <translation>Échouer sauf si tout le réseau est évalué et chaque ligne conforme</translation>
    </message>
    <message>
        <source>Farthest a site may be from its cable (m)</source>
        <translation>Distance maximale d&apos;un site à son câble (m)</translation>
    </message>
    <message>
        <source>Farthest stroke that counts (km)</source>
        <translation>Impact le plus lointain qui compte (km)</translation>
    </message>
    <message>
        <source>Field components: vertical or horizontal; both if not given</source>
        <translation>Composantes du champ&#xa0;: vertical ou horizontal&#xa0;; les deux par défaut</translation>
    </message>
    <message>
        <source>Field terms: any of static, induction and radiation, separated by commas; all if not given</source>
        <translation>Termes du champ&#xa0;: parmi static, induction et radiation, séparés par des virgules&#xa0;; tous par défaut</translation>
    </message>
    <message>
        <source>Field that names them: name, zone or id if not given</source>
        <translation>Champ qui les nomme&#xa0;: par défaut name, zone ou id</translation>
    </message>
    <message>
        <source>Figure: the sketch or plot, as SVG</source>
        <translation>Figure&#xa0;: le croquis ou le graphique, en SVG</translation>
    </message>
    <message>
        <source>Flash density band: its number, or mean</source>
        <translation>Bande de la densité&#xa0;: son numéro, ou mean</translation>
    </message>
    <message>
        <source>Flash density factor: such as the share of flashes that reach the ground</source>
        <translation>Facteur de la densité&#xa0;: par exemple la part des éclairs qui atteignent le sol</translation>
    </message>
    <message>
        <source>Flash density field: of the polygons, or else of the cables</source>
        <translation>Champ de la densité&#xa0;: celui des polygones, ou sinon des câbles</translation>
    </message>
    <message>
        <source>Flash density uncertainty factor: a geometric standard deviation</source>
        <translation>Facteur d&apos;incertitude de la densité&#xa0;: un écart type géométrique</translation>
    </message>
    <message>
        <source>Flash density unit: flashes per km² a year or a day, or thunderstorm days a year; the grid&apos;s own if it states one</source>
        <translation>Unité de la densité&#xa0;: éclairs par km² et par an ou par jour, ou jours d&apos;orage par an&#xa0;; celle de la grille si elle en déclare une</translation>
    </message>
    <message>
        <source>Flash density variable: of a NetCDF file that has several</source>
        <translation>Variable de la densité&#xa0;: d&apos;un fichier NetCDF qui en a plusieurs</translation>
    </message>
    <message>
        <source>Flash density where there is no data (per km² a year)</source>
        <translation>Densité là où il n&apos;y a pas de données (par km² et par an)</translation>
    </message>
    <message>
        <source>For land with no plant yet, maps the longest unprotected, unshielded line that stays within R_Ti (K.46 Appendix III), on the finer of the two grids. With two numbers and no output, it gives the one length.</source>
        <translation>Pour un terrain encore sans réseau, cartographie la plus longue ligne sans protection ni blindage qui respecte R_Ti (K.46, appendice III), sur la plus fine des deux grilles. Avec deux nombres et sans sortie, donne cette seule longueur.</translation>
    </message>
    <message>
        <source>Forbidden measures: any of spd, earth, joint, bury and shield, separated by commas</source>
        <translation>Mesures interdites&#xa0;: parmi spd, earth, joint, bury et shield, séparées par des virgules</translation>
    </message>
    <message>
        <source>Forbidden places: ids of sites, cables or new joints, separated by commas</source>
        <translation>Lieux interdits&#xa0;: identifiants de sites, de câbles ou de nouvelles épissures, séparés par des virgules</translation>
    </message>
    <message>
        <source>Frequency (Hz): such as 16.7, 50 or 60</source>
        <translation>Fréquence (Hz)&#xa0;: par exemple 16,7, 50 ou 60</translation>
    </message>
    <message>
        <source>Further cable layers</source>
        <translation>Autres couches de câbles</translation>
    </message>
    <message>
        <source>Further cost of an earth for each Ω·m: the default is illustrative</source>
        <translation>Surcoût d&apos;une terre par Ω·m&#xa0;: la valeur par défaut est indicative</translation>
    </message>
    <message>
        <source>Further site layers</source>
        <translation>Autres couches de sites</translation>
    </message>
    <message>
        <source>Fuse rating (A²s)</source>
        <translation>Calibre du fusible (A²s)</translation>
    </message>
    <message>
        <source>G_TERM: the share of the stroke&apos;s current that passes through the earths</source>
        <translation>G_TERM&#xa0;: la part du courant de l&apos;impact qui passe par les terres</translation>
    </message>
    <message>
        <source>Gives a line&apos;s worksheet: each section, node and factor with the clause of K.46 that it comes from, so that the verdict can be redone by hand. It needs only the result.</source>
        <translation>Donne la note de calcul d&apos;une ligne&#xa0;: chaque section, nœud et facteur avec l&apos;article de K.46 dont il vient, pour refaire le verdict à la main. Le résultat suffit.</translation>
    </message>
    <message>
        <source>Gives the induced voltage, ground potential rise, current and I²t that a nearby strike causes on a link between buildings, at the worst, middle and best angles, with verdicts on its isolation and fuse. Given a network, it maps the zone around each short link where a strike does damage, and the events a year.</source>
        <translation>Donne la tension induite, l&apos;élévation du potentiel de terre, le courant et le I²t qu&apos;un impact proche cause sur une liaison entre bâtiments, aux angles le pire, moyen et le meilleur, avec des verdicts sur son isolation et son fusible. Avec un réseau, cartographie autour de chaque liaison courte la zone où un impact cause un dommage, et les événements par an.</translation>
    </message>
    <message>
        <source>Gives the share of a lightning current that a cable carries beside a guard wire, on a tower or in a tray, both by ITU-T K.101&apos;s equation and as solved. Other kinds give the refraction at an earth, a cable shield&apos;s factor, a geometric mean radius, and the shares in any arrangement. The kind map reads the dimensions from the fields of cables and sites.</source>
        <translation>Donne la part d&apos;un courant de foudre que porte un câble près d&apos;un fil de garde, sur un pylône ou dans un chemin de câbles, par l&apos;équation de l&apos;UIT-T K.101 et par résolution. D&apos;autres types donnent la réfraction à une terre, le facteur d&apos;un écran de câble, un rayon moyen géométrique, et les parts dans toute disposition. Le type map lit les dimensions dans les champs des câbles et des sites.</translation>
    </message>
    <message>
        <source>Ground flash density: a number, a grid or polygons</source>
        <translation>Densité de foudroiement&#xa0;: un nombre, une grille ou des polygones</translation>
    </message>
    <message>
        <source>Guard wire radius (mm)</source>
        <translation>Rayon du fil de garde (mm)</translation>
    </message>
    <message>
        <source>Hazard: the line&apos;s means, or each section&apos;s own</source>
        <translation>Aléa&#xa0;: les moyennes de la ligne, ou celui de chaque section</translation>
    </message>
    <message>
        <source>Height h of the loop (m)</source>
        <translation>Hauteur h de la boucle (m)</translation>
    </message>
    <message>
        <source>Height of aerial cables (m)</source>
        <translation>Hauteur des câbles aériens (m)</translation>
    </message>
    <message>
        <source>Height of the channel (km)</source>
        <translation>Hauteur du canal (km)</translation>
    </message>
    <message>
        <source>Height of the source (m)</source>
        <translation>Hauteur de la source (m)</translation>
    </message>
    <message>
        <source>Height of the wire (m)</source>
        <translation>Hauteur du fil (m)</translation>
    </message>
    <message>
        <source>Hexagon width (m): to suit the region if not given</source>
        <translation>Largeur des hexagones (m)&#xa0;: adaptée à la région par défaut</translation>
    </message>
    <message>
        <source>Inducing current (A): the part that returns through the earth</source>
        <translation>Courant inducteur (A)&#xa0;: la part qui revient par la terre</translation>
    </message>
    <message>
        <source>Inductance of the loop (µH): from its size if not given</source>
        <translation>Inductance de la boucle (µH)&#xa0;: déduite de sa taille par défaut</translation>
    </message>
    <message>
        <source>Induction from a power line or railway</source>
        <translation>Induction d&apos;une ligne électrique ou d&apos;une voie ferrée</translation>
    </message>
    <message>
        <source>Inspect a cable map</source>
        <translation>Inspecter un plan de câbles</translation>
    </message>
    <message>
        <source>Installation</source>
        <translation>Pose</translation>
    </message>
    <message>
        <source>Isolation voltage (kV)</source>
        <translation>Tension d&apos;isolement (kV)</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Later result</source>
        <translation>Résultat postérieur</translation>
    </message>
    <message>
        <source>Leakage of a buried shield (S/km): 0 under a plastic jacket</source>
        <translation>Fuite d&apos;un blindage enterré (S/km)&#xa0;: 0 sous une gaine plastique</translation>
    </message>
    <message>
        <source>Leg radius (mm)</source>
        <translation>Rayon d&apos;un pied (mm)</translation>
    </message>
    <message>
        <source>Length (km)</source>
        <translation>Longueur (km)</translation>
    </message>
    <message>
        <source>Length of a cell (m): 10, or less for a front under 3.3 µs, if not given</source>
        <translation>Longueur d&apos;une cellule (m)&#xa0;: par défaut 10, ou moins pour un front sous 3,3 µs</translation>
    </message>
    <message>
        <source>Line: its line_id</source>
        <translation>Ligne&#xa0;: son line_id</translation>
    </message>
    <message>
        <source>List the problems of the input, in place of the flagged lines</source>
        <translation>Lister les problèmes des données, au lieu des lignes signalées</translation>
    </message>
    <message>
        <source>Lists a map&apos;s layers, and shows which fields and values are recognised, what would be assumed, and the faults of the topology, with likely exchanges and snapping distances. It can write its findings as a settings file to edit.</source>
        <translation>Liste les couches d&apos;une carte, et montre les champs et valeurs reconnus, ce qui serait supposé, et les défauts de topologie, avec les centraux et distances d&apos;accrochage probables. Peut écrire ses constats dans un fichier de réglages à modifier.</translation>
    </message>
    <message>
        <source>Load to earth at each start and end (Ω): open if not given</source>
        <translation>Charge à la terre à chaque bout (Ω)&#xa0;: ouverte par défaut</translation>
    </message>
    <message>
        <source>Longest drop that is assumed to a subscriber (m): 0 assumes none</source>
        <translation>Plus long branchement supposé vers un abonné (m)&#xa0;: 0 n&apos;en suppose aucun</translation>
    </message>
    <message>
        <source>Longest line to map (m)</source>
        <translation>Plus longue ligne à cartographier (m)</translation>
    </message>
    <message>
        <source>Longest section (m): longer ones are divided equally</source>
        <translation>Plus longue section (m)&#xa0;: les plus longues sont divisées à parts égales</translation>
    </message>
    <message>
        <source>Loss L_i for each damage</source>
        <translation>Perte L_i par dommage</translation>
    </message>
    <message>
        <source>Make a flash-density grid</source>
        <translation>Créer une grille de densité de foudroiement</translation>
    </message>
    <message>
        <source>Makes a grid of flashes per km² a year from stroke points, or from counts at cell centres, and the period observed. Each cell is divided by its true area. The grid covers the data&apos;s bounding box, where a cell with no lightning is 0, so use it only inside the area that was observed.</source>
        <translation>Crée une grille d&apos;éclairs par km² et par an à partir de points d&apos;impact, ou de comptages aux centres des cellules, et de la période observée. Chaque cellule est divisée par sa vraie surface. La grille couvre l&apos;emprise des données, où une cellule sans foudre vaut 0&#xa0;: ne l&apos;utilisez que dans la zone observée.</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Carte</translation>
    </message>
    <message>
        <source>Map and report</source>
        <translation>Cartes et rapports</translation>
    </message>
    <message>
        <source>Matches the lines of two results by line_id, and tells which changed verdict, got better or worse, are new or are gone. With an output, it also writes them as a styled layer. A plan counts as a result.</source>
        <translation>Apparie les lignes de deux résultats par line_id, et dit lesquelles ont changé de verdict, se sont améliorées ou dégradées, sont nouvelles ou ont disparu. Avec une sortie, les écrit aussi en couche stylée. Un plan compte comme un résultat.</translation>
    </message>
    <message>
        <source>Median of the random currents (kA)</source>
        <translation>Médiane des courants aléatoires (kA)</translation>
    </message>
    <message>
        <source>Merge the parts of a divided run</source>
        <translation>Réunir les parties d&apos;un calcul divisé</translation>
    </message>
    <message>
        <source>Nearby strike on a short link</source>
        <translation>Impact proche d&apos;une liaison courte</translation>
    </message>
    <message>
        <source>Offset s (mm): from the cable to the nearest leg, or to either bar of a tray</source>
        <translation>Décalage s (mm)&#xa0;: du câble au pied le plus proche, ou à l&apos;une des barres d&apos;une échelle</translation>
    </message>
    <message>
        <source>One stroke at: X,Y in the network&apos;s CRS</source>
        <translation>Un impact en&#xa0;: X,Y dans le SCR du réseau</translation>
    </message>
    <message>
        <source>Only this line: its line_id</source>
        <translation>Cette ligne seulement&#xa0;: son line_id</translation>
    </message>
    <message>
        <source>Or a storm: strokes with their position, time and peak current</source>
        <translation>Ou un orage&#xa0;: des impacts avec position, heure et courant de crête</translation>
    </message>
    <message>
        <source>Or bar height (mm)</source>
        <translation>Ou hauteur de la barre (mm)</translation>
    </message>
    <message>
        <source>Or its field: current_a if not given</source>
        <translation>Ou son champ&#xa0;: current_a par défaut</translation>
    </message>
    <message>
        <source>Or years of random strokes: around one line</source>
        <translation>Ou des années d&apos;impacts aléatoires&#xa0;: autour d&apos;une ligne</translation>
    </message>
    <message>
        <source>Or your own polygons</source>
        <translation>Ou vos propres polygones</translation>
    </message>
    <message>
        <source>Part: K/N assesses the K-th of N shares of the exchange areas</source>
        <translation>Partie&#xa0;: K/N évalue la K-ième de N parts des zones de central</translation>
    </message>
    <message>
        <source>Parts: the result of each</source>
        <translation>Parties&#xa0;: le résultat de chacune</translation>
    </message>
    <message>
        <source>Peak current field: found by its name if not given</source>
        <translation>Champ du courant de crête&#xa0;: trouvé par son nom par défaut</translation>
    </message>
    <message>
        <source>Peak current of one stroke (kA)</source>
        <translation>Courant de crête d&apos;un impact (kA)</translation>
    </message>
    <message>
        <source>Perfect ground: instead of the resistivity</source>
        <translation>Sol parfait&#xa0;: au lieu de la résistivité</translation>
    </message>
    <message>
        <source>Period observed (days)</source>
        <translation>Période observée (jours)</translation>
    </message>
    <message>
        <source>Period observed (years)</source>
        <translation>Période observée (années)</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Planifier</translation>
    </message>
    <message>
        <source>Plan the cheapest protection</source>
        <translation>Planifier la protection la moins chère</translation>
    </message>
    <message>
        <source>Position of the cable: outside a tube, or at the centre of legs, if not given</source>
        <translation>Position du câble&#xa0;: par défaut hors d&apos;un tube, ou au centre des pieds</translation>
    </message>
    <message>
        <source>Power lines or railway</source>
        <translation>Lignes électriques ou voie ferrée</translation>
    </message>
    <message>
        <source>Prepare</source>
        <translation>Préparer</translation>
    </message>
    <message>
        <source>Prints a result as a PDF, with a page for the whole network and one for each exchange area, the worst first. Each has a map, a legend, a scale bar and a summary.</source>
        <translation>Imprime un résultat en PDF, avec une page pour tout le réseau et une par zone de central, la pire d&apos;abord. Chacune a une carte, une légende, une échelle et un résumé.</translation>
    </message>
    <message>
        <source>Profile: ready settings for a standard data model</source>
        <translation>Profil&#xa0;: des réglages prêts pour un modèle de données standard</translation>
    </message>
    <message>
        <source>Radius of the link&apos;s cable (mm)</source>
        <translation>Rayon du câble de la liaison (mm)</translation>
    </message>
    <message>
        <source>Radius of the sheaths (mm)</source>
        <translation>Rayon des gaines (mm)</translation>
    </message>
    <message>
        <source>Ranks hexagons, exchange areas or your own polygons by the lines that exceed in them. A line counts where it ends, so the totals over the zones equal those over the lines. Lines that could not be assessed are counted apart.</source>
        <translation>Classe des hexagones, des zones de central ou vos propres polygones selon les lignes qui y dépassent. Une ligne compte là où elle finit, si bien que les totaux des zones égalent ceux des lignes. Les lignes non évaluées sont comptées à part.</translation>
    </message>
    <message>
        <source>Reach</source>
        <translation>Portée</translation>
    </message>
    <message>
        <source>Rejected measures: their measure_id, separated by commas</source>
        <translation>Mesures rejetées&#xa0;: leur measure_id, séparés par des virgules</translation>
    </message>
    <message>
        <source>Relative permittivity of lossy ground</source>
        <translation>Permittivité relative du sol à pertes</translation>
    </message>
    <message>
        <source>Replace the output if it exists</source>
        <translation>Remplacer la sortie si elle existe</translation>
    </message>
    <message>
        <source>Resistance of a new or better earth (Ω)</source>
        <translation>Résistance d&apos;une terre nouvelle ou améliorée (Ω)</translation>
    </message>
    <message>
        <source>Resistance of the loop (Ω)</source>
        <translation>Résistance de la boucle (Ω)</translation>
    </message>
    <message>
        <source>Resistivity band: its number, or mean</source>
        <translation>Bande de la résistivité&#xa0;: son numéro, ou mean</translation>
    </message>
    <message>
        <source>Resistivity field: of the polygons, or else of the cables</source>
        <translation>Champ de la résistivité&#xa0;: celui des polygones, ou sinon des câbles</translation>
    </message>
    <message>
        <source>Resistivity uncertainty factor: a geometric standard deviation</source>
        <translation>Facteur d&apos;incertitude de la résistivité&#xa0;: un écart type géométrique</translation>
    </message>
    <message>
        <source>Resistivity variable: of a NetCDF file that has several</source>
        <translation>Variable de la résistivité&#xa0;: d&apos;un fichier NetCDF qui en a plusieurs</translation>
    </message>
    <message>
        <source>Resistivity where there is no data (Ω·m)</source>
        <translation>Résistivité là où il n&apos;y a pas de données (Ω·m)</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>Result of assess</source>
        <translation>Résultat d&apos;assess</translation>
    </message>
    <message>
        <source>Risk from direct strikes R_d: it is taken off R_T</source>
        <translation>Risque des coups directs R_d&#xa0;: il est retranché de R_T</translation>
    </message>
    <message>
        <source>Risk heatmap</source>
        <translation>Carte de chaleur du risque</translation>
    </message>
    <message>
        <source>Sectioning: whether the verdict follows the standard&apos;s reading, or the cautious one, which counts each short stretch as the cable that it is</source>
        <translation>Découpage&#xa0;: le verdict suit la lecture de la norme, ou la lecture prudente, qui compte chaque tronçon court pour le câble qu&apos;il est</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Graine</translation>
    </message>
    <message>
        <source>Settings file to edit</source>
        <translation>Fichier de réglages à modifier</translation>
    </message>
    <message>
        <source>Settings file: options, field and value mappings, and a cable catalogue</source>
        <translation>Fichier de réglages&#xa0;: options, correspondances de champs et de valeurs, et catalogue de câbles</translation>
    </message>
    <message>
        <source>Share by which a risk may differ and be unchanged</source>
        <translation>Écart relatif sous lequel un risque est inchangé</translation>
    </message>
    <message>
        <source>Share of lightning that was detected</source>
        <translation>Part de la foudre qui a été détectée</translation>
    </message>
    <message>
        <source>Sheath current limit (A)</source>
        <translation>Limite du courant de gaine (A)</translation>
    </message>
    <message>
        <source>Shield resistance (Ω/km)</source>
        <translation>Résistance du blindage (Ω/km)</translation>
    </message>
    <message>
        <source>Shielding factors (K.101)</source>
        <translation>Facteurs de blindage (K.101)</translation>
    </message>
    <message>
        <source>Simulate lightning strokes</source>
        <translation>Simuler des impacts de foudre</translation>
    </message>
    <message>
        <source>Simulates the surge that a nearby stroke induces on the mapped overhead plant, with its bends, branches, earths and SPDs, and maps the peak voltage against the withstand. It can replay a storm from a lightning-location export, or draw years of random strokes and set the outcome beside K.46&apos;s estimate.</source>
        <translation>Simule la surtension qu&apos;un impact proche induit sur le réseau aérien de la carte, avec ses coudes, dérivations, terres et parafoudres, et cartographie la tension de crête face à la tenue. Peut rejouer un orage d&apos;un export de localisation de foudre, ou tirer des années d&apos;impacts aléatoires et comparer à l&apos;estimation de K.46.</translation>
    </message>
    <message>
        <source>Site layers: their names, separated by commas; * and ? are wildcards; or none</source>
        <translation>Couches de sites&#xa0;: leurs noms, séparés par des virgules&#xa0;; * et ? sont des jokers&#xa0;; ou none</translation>
    </message>
    <message>
        <source>Sites or nodes that are exchanges: their ids, separated by commas</source>
        <translation>Sites ou nœuds qui sont des centraux&#xa0;: leurs identifiants, séparés par des virgules</translation>
    </message>
    <message>
        <source>Sites: exchanges, remotes, subscribers and joints, if not in the network</source>
        <translation>Sites&#xa0;: centraux, unités distantes, abonnés et épissures, s&apos;ils ne sont pas dans le réseau</translation>
    </message>
    <message>
        <source>Soil resistivity: a number, a grid or polygons</source>
        <translation>Résistivité du sol&#xa0;: un nombre, une grille ou des polygones</translation>
    </message>
    <message>
        <source>Soil unit: Ω·m, Ω·cm, or conductivity in S/m or mS/m; the grid&apos;s own if it states one</source>
        <translation>Unité du sol&#xa0;: Ω·m, Ω·cm, ou conductivité en S/m ou mS/m&#xa0;; celle de la grille si elle en déclare une</translation>
    </message>
    <message>
        <source>Solves the voltage and current along a steel-armoured sheath, whose impedance depends on its current, under a given e.m.f. and earthing. Gives the screening factors, and the e.m.f. that is left on the pairs. If the solution does not converge, there is no result.</source>
        <translation>Résout la tension et le courant le long d&apos;une gaine à armure d&apos;acier, dont l&apos;impédance dépend du courant, sous une f.é.m. et une mise à la terre données. Donne les facteurs réducteurs, et la f.é.m. qui reste sur les paires. Si la solution ne converge pas, il n&apos;y a pas de résultat.</translation>
    </message>
    <message>
        <source>Speed of the return stroke (m/µs)</source>
        <translation>Vitesse de l&apos;arc en retour (m/µs)</translation>
    </message>
    <message>
        <source>Standard deviation of their logarithm</source>
        <translation>Écart type de leur logarithme</translation>
    </message>
    <message>
        <source>Steepness of the stroke (kA/µs)</source>
        <translation>Raideur de l&apos;impact (kA/µs)</translation>
    </message>
    <message>
        <source>Step of the profile (km)</source>
        <translation>Pas du profil (km)</translation>
    </message>
    <message>
        <source>Stored length field: in metres, to replace the drawn length</source>
        <translation>Champ de la longueur enregistrée&#xa0;: en mètres, à la place de celle du tracé</translation>
    </message>
    <message>
        <source>Strategy: the least total cost, or the loop of K.46 Appendix II</source>
        <translation>Stratégie&#xa0;: le moindre coût total, ou la boucle de l&apos;appendice II de K.46</translation>
    </message>
    <message>
        <source>Stroke current to share (kA)</source>
        <translation>Courant de foudre à répartir (kA)</translation>
    </message>
    <message>
        <source>Strokes in a flash: 1 if the rows are flashes</source>
        <translation>Arcs par éclair&#xa0;: 1 si les lignes du tableau sont des éclairs</translation>
    </message>
    <message>
        <source>Strokes, or counts at cell centres</source>
        <translation>Impacts, ou comptages aux centres des cellules</translation>
    </message>
    <message>
        <source>Subscribers&apos; equipment (kV): such as 1.5, for subscribers and free ends that state no withstand voltage; only the cable counts if not given</source>
        <translation>Équipement des abonnés (kV)&#xa0;: par exemple 1,5, pour les abonnés et extrémités libres sans tension de tenue&#xa0;; par défaut seul le câble compte</translation>
    </message>
    <message>
        <source>Surge impedance (Ω): 400 for aerial cable and 100 for buried</source>
        <translation>Impédance d&apos;onde (Ω)&#xa0;: 400 pour un câble aérien et 100 pour un câble enterré</translation>
    </message>
    <message>
        <source>Surge impedance after it (Ω): an open end if not given</source>
        <translation>Impédance d&apos;onde après elle (Ω)&#xa0;: une extrémité ouverte par défaut</translation>
    </message>
    <message>
        <source>Surge impedance before the earth (Ω)</source>
        <translation>Impédance d&apos;onde avant la terre (Ω)</translation>
    </message>
    <message>
        <source>Take this line alone: its line_id; the longest, for random strokes, if not given</source>
        <translation>Prendre cette seule ligne&#xa0;: son line_id&#xa0;; par défaut la plus longue, pour des impacts aléatoires</translation>
    </message>
    <message>
        <source>That current is: the wave&apos;s true peak, or the coefficient of its two exponentials</source>
        <translation>Ce courant est&#xa0;: la vraie crête de l&apos;onde, ou le coefficient de ses deux exponentielles</translation>
    </message>
    <message>
        <source>Threads: all cores if not given</source>
        <translation>Fils d&apos;exécution&#xa0;: tous les cœurs par défaut</translation>
    </message>
    <message>
        <source>Time limit of the run (s): 10, or 0.5 for each exchange area, if not given</source>
        <translation>Durée maximale du calcul (s)&#xa0;: par défaut 10, ou 0,5 par zone de central</translation>
    </message>
    <message>
        <source>Time simulated (µs): until the surge has passed if not given</source>
        <translation>Durée simulée (µs)&#xa0;: par défaut jusqu&apos;à la fin de la surtension</translation>
    </message>
    <message>
        <source>Time to half, of the others (µs)</source>
        <translation>Temps à mi-valeur, pour les autres (µs)</translation>
    </message>
    <message>
        <source>Time to its peak (µs)</source>
        <translation>Temps de montée à la crête (µs)</translation>
    </message>
    <message>
        <source>Time to zero, of a triangle (µs)</source>
        <translation>Temps de retour à zéro, pour un triangle (µs)</translation>
    </message>
    <message>
        <source>Tube radius (mm)</source>
        <translation>Rayon du tube (mm)</translation>
    </message>
    <message>
        <source>Unit of that field</source>
        <translation>Unité de ce champ</translation>
    </message>
    <message>
        <source>Voltage at which an SPD clamps (V)</source>
        <translation>Tension d&apos;écrêtage d&apos;un parafoudre (V)</translation>
    </message>
    <message>
        <source>Voltage limit (V)</source>
        <translation>Limite de tension (V)</translation>
    </message>
    <message>
        <source>Waveform at: X,Y near a cable</source>
        <translation>Forme d&apos;onde en&#xa0;: X,Y près d&apos;un câble</translation>
    </message>
    <message>
        <source>Waveform of the current</source>
        <translation>Forme d&apos;onde du courant</translation>
    </message>
    <message>
        <source>Widest gap between cables that is closed (m)</source>
        <translation>Plus grand écart comblé entre câbles (m)</translation>
    </message>
    <message>
        <source>Width W (m): between the link&apos;s ends</source>
        <translation>Largeur W (m)&#xa0;: entre les bouts de la liaison</translation>
    </message>
    <message>
        <source>Withstand voltage at the ends (kV)</source>
        <translation>Tension de tenue aux extrémités (kV)</translation>
    </message>
    <message>
        <source>Work order of a plan: each place with its map, work, materials and lines</source>
        <translation>Ordre de travaux d&apos;un plan&#xa0;: chaque lieu avec sa carte, ses travaux, son matériel et ses lignes</translation>
    </message>
    <message>
        <source>Worst lines to give in full</source>
        <translation>Pires lignes à détailler</translation>
    </message>
    <message>
        <source>Writes a result or a plan as one HTML page that works offline and prints well: the verdict, a map, the worst lines with their worksheets, every assumption, and the settings. An output named .csv or .xlsx gets the list of flagged lines instead, or that of the problems; one named .gpkg, the pages for an atlas.</source>
        <translation>Écrit un résultat ou un plan en une page HTML qui marche hors ligne et s&apos;imprime bien&#xa0;: le verdict, une carte, les pires lignes avec leurs notes de calcul, chaque hypothèse, et les réglages. Une sortie en .csv ou .xlsx reçoit plutôt la liste des lignes signalées, ou celle des problèmes&#xa0;; une sortie en .gpkg, les pages d&apos;un atlas.</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>Zones</translation>
    </message>
    <message>
        <source>its id, or else where it is drawn</source>
        <translation>son identifiant, ou sinon là où il est tracé</translation>
    </message>
    <message>
        <source>joined where it is drawn</source>
        <translation>raccordé là où il est tracé</translation>
    </message>
    <message>
        <source>no catalogue entry</source>
        <translation>aucune entrée de catalogue</translation>
    </message>
    <message>
        <source>no data</source>
        <translation>pas de données</translation>
    </message>
    <message>
        <source>no earth; 0 Ω at an exchange</source>
        <translation>pas de terre&#xa0;; 0 Ω à un central</translation>
    </message>
    <message>
        <source>none, unless its resistance is given</source>
        <translation>aucun, sauf si sa résistance est donnée</translation>
    </message>
    <message>
        <source>only the cable counts</source>
        <translation>seul le câble compte</translation>
    </message>
    <message>
        <source>paper under lead, otherwise plastic</source>
        <translation>papier sous plomb, sinon plastique</translation>
    </message>
    <message>
        <source>subscriber if it has a withstand voltage, otherwise joint</source>
        <translation>abonné s&apos;il a une tension de tenue, sinon épissure</translation>
    </message>
    <message>
        <source>the drawn length</source>
        <translation>la longueur du tracé</translation>
    </message>
    <message>
        <source>the feature id</source>
        <translation>l&apos;identifiant de l&apos;entité</translation>
    </message>
    <message>
        <source>the run&apos;s value</source>
        <translation>la valeur du calcul</translation>
    </message>
    <message>
        <source>the table of K.46 Appendix I</source>
        <translation>le tableau de l&apos;appendice I de K.46</translation>
    </message>
    <message>
        <source>the table&apos;s highest resistance</source>
        <translation>la plus forte résistance du tableau</translation>
    </message>
    <message>
        <source>the table&apos;s own thickness</source>
        <translation>l&apos;épaisseur du tableau</translation>
    </message>
    <message>
        <source>the chosen stretch</source>
        <translation>le tronçon choisi</translation>
    </message>
    <message>
        <source>the share of lines that exceed</source>
        <translation>la part des lignes qui dépassent</translation>
    </message>
    <message>
        <source>the damages caused</source>
        <translation>les dommages causés</translation>
    </message>
    <message>
        <source>the worst line</source>
        <translation>la pire ligne</translation>
    </message>
    <message>
        <source>Hazard of the land</source>
        <translation>Aléa du terrain</translation>
    </message>
    <message>
        <source>Causes as a spreadsheet</source>
        <translation>Causes en tableur</translation>
    </message>
    <message>
        <source>Cell size (m): to suit the region if not given</source>
        <translation>Taille de cellule (m) : par défaut, adaptée à la région</translation>
    </message>
    <message>
        <source>Hazard</source>
        <translation>Aléa</translation>
    </message>
    <message>
        <source>List the stretches that cause most damage, in place of the flagged lines</source>
        <translation>Lister les tronçons qui causent le plus de dommages, au lieu des lignes signalées</translation>
    </message>
    <message>
        <source>Makes a Cloud-Optimised GeoTIFF of a result. It opens as a smooth surface of the share of lines that exceed. Its bands also hold the worst risk, the counts of lines, and the damages that are suffered and caused in each cell.</source>
        <translation>Crée un GeoTIFF optimisé pour le cloud à partir d&apos;un résultat. Il s&apos;ouvre comme une surface lissée de la part des lignes qui dépassent. Ses bandes donnent aussi le pire risque, les nombres de lignes, et les dommages subis et causés dans chaque cellule.</translation>
    </message>
    <message>
        <source>Maps the flash density times the square root of the soil&apos;s resistivity, on the finer of the two grids. The same line has twice the damages where this is twice as high, so it tells bad land from bad plant.</source>
        <translation>Cartographie la densité de foudroiement multipliée par la racine carrée de la résistivité du sol, sur la plus fine des deux grilles. Une même ligne subit deux fois plus de dommages là où cette valeur double, ce qui distingue un mauvais terrain d&apos;un mauvais réseau.</translation>
    </message>
    <message>
        <source>Show: the share of lines that exceed, the damages caused, or the worst line</source>
        <translation>Afficher : la part des lignes qui dépassent, les dommages causés ou la pire ligne</translation>
    </message>
    <message>
        <source>Smoothing (m): to suit the region if not given</source>
        <translation>Lissage (m) : par défaut, adapté à la région</translation>
    </message>
    <message>
        <source>by IEC 62305-2 of 2010</source>
        <translation>selon l&apos;IEC 62305-2 de 2010</translation>
    </message>
    <message>
        <source>by IEC 62305-2 of 2024</source>
        <translation>selon l&apos;IEC 62305-2 de 2024</translation>
    </message>
    <message>
        <source>day, month, year</source>
        <translation>jour, mois, année</translation>
    </message>
    <message>
        <source>month, day, year</source>
        <translation>mois, jour, année</translation>
    </message>
    <message>
        <source>A calibrated verdict: do not quote it as the standard&apos;s</source>
        <translation>Un verdict étalonné : ne le citez pas comme celui de la norme</translation>
    </message>
    <message>
        <source>Check against fault records</source>
        <translation>Comparer aux dérangements relevés</translation>
    </message>
    <message>
        <source>A cable&apos;s fault counts for each of its lines: where a row is a repair, and not one subscriber&apos;s ticket</source>
        <translation>Un défaut de câble compte pour chaque ligne : si un enregistrement est une réparation, et non le signalement d&apos;un abonné</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Étalonnage</translation>
    </message>
    <message>
        <source>Calibration factor: on all damages, from your fault records; any but 1 departs from the standard</source>
        <translation>Facteur d&apos;étalonnage : sur tous les dommages, d&apos;après vos dérangements ; toute valeur autre que 1 s&apos;écarte de la norme</translation>
    </message>
    <message>
        <source>Code page of the records: found out if not given</source>
        <translation>Encodage des relevés : détecté par défaut</translation>
    </message>
    <message>
        <source>Count repeats once: those of one line and day</source>
        <translation>Compter les répétitions une fois : celles d&apos;une même ligne le même jour</translation>
    </message>
    <message>
        <source>Direct strikes: the edition of IEC 62305-2 by which each line&apos;s own R_d is calculated</source>
        <translation>Coups directs : l&apos;édition de l&apos;IEC 62305-2 selon laquelle le R_d de chaque ligne est calculé</translation>
    </message>
    <message>
        <source>Distance between its earths (m)</source>
        <translation>Distance entre ses terres (m)</translation>
    </message>
    <message>
        <source>Distance to an earthed neighbour (m): such as a messenger or a neutral; none if not given</source>
        <translation>Distance à un voisin mis à la terre (m) : tel un porteur ou un neutre ; aucun par défaut</translation>
    </message>
    <message>
        <source>Each earth of that neighbour (Ω)</source>
        <translation>Chaque terre de ce voisin (Ω)</translation>
    </message>
    <message>
        <source>Farthest position from a line (m)</source>
        <translation>Distance maximale à une ligne (m)</translation>
    </message>
    <message>
        <source>Farthest stroke from a fault (km)</source>
        <translation>Distance maximale du coup au défaut (km)</translation>
    </message>
    <message>
        <source>Fault records: each with a line&apos;s id, a cable&apos;s id or a position, and best with a date</source>
        <translation>Dérangements : chacun avec un nom de ligne, un nom de câble ou une position, et si possible une date</translation>
    </message>
    <message>
        <source>Field of the cable&apos;s id: found by its name if not given</source>
        <translation>Champ du nom du câble : par défaut, trouvé par son nom</translation>
    </message>
    <message>
        <source>Field of the date: found by its name if not given</source>
        <translation>Champ de la date : par défaut, trouvé par son nom</translation>
    </message>
    <message>
        <source>Field of the line&apos;s id: found by its name if not given</source>
        <translation>Champ du nom de la ligne : par défaut, trouvé par son nom</translation>
    </message>
    <message>
        <source>Height over which the current falls by a factor of e (km): it does not fall if not given</source>
        <translation>Hauteur sur laquelle le courant baisse d&apos;un facteur e (km) : par défaut, il ne baisse pas</translation>
    </message>
    <message>
        <source>Hours by which the faults&apos; clock is ahead of UTC</source>
        <translation>Avance de l&apos;heure des défauts sur UTC (heures)</translation>
    </message>
    <message>
        <source>Longest time from a stroke to its fault (hours)</source>
        <translation>Délai maximal du coup au défaut (heures)</translation>
    </message>
    <message>
        <source>Loss for each damage by a direct strike</source>
        <translation>Perte par dommage dû à un coup direct</translation>
    </message>
    <message>
        <source>Loss in the ground return</source>
        <translation>Pertes du retour par le sol</translation>
    </message>
    <message>
        <source>Order of dates: where they do not tell it themselves</source>
        <translation>Ordre des dates : si elles ne l&apos;indiquent pas d&apos;elles-mêmes</translation>
    </message>
    <message>
        <source>Resistance of the wire (Ω/km)</source>
        <translation>Résistance du fil (Ω/km)</translation>
    </message>
    <message>
        <source>Sets your fault records beside the damages that a result predicts. It gives the factor between them with its limits, says whether K.46 ranks the lines better than their length does, and lists the lines that fail far more than predicted.</source>
        <translation>Compare vos dérangements aux dommages que prévoit un résultat. Donne le facteur entre les deux avec ses limites, dit si K.46 classe les lignes mieux que leur longueur, et liste celles qui tombent en panne bien plus que prévu.</translation>
    </message>
    <message>
        <source>Strokes: only the faults that follow one nearby then count</source>
        <translation>Coups de foudre : seuls comptent alors les défauts qui suivent un coup proche</translation>
    </message>
    <message>
        <source>Tolerable risk R_T: 0.0002, or 0.001 where direct strikes are calculated, if not given</source>
        <translation>Risque tolérable R_T : par défaut 0,0002, ou 0,001 si les coups directs sont calculés</translation>
    </message>
    <message>
        <source>Two Heidler terms: for each, its current, τ1 and τ2 in µs; their sum is scaled to the peak current</source>
        <translation>Deux termes de Heidler : pour chacun, son courant, τ1 et τ2 en µs ; leur somme est ramenée au courant de crête</translation>
    </message>
    <message>
        <source>Voltage between pairs and shield: on shielded cable, in place of the shield&apos;s to earth</source>
        <translation>Tension entre paires et écran : sur câble écranté, au lieu de celle de l&apos;écran à la terre</translation>
    </message>
    <message>
        <source>Years that the records cover</source>
        <translation>Années couvertes par les relevés</translation>
    </message>
    <message>
        <source>Folder for the parts</source>
        <translation>Dossier des parties</translation>
    </message>
    <message>
        <source>Joins the results or the plans of a divided run&apos;s parts into one that equals a single run&apos;s. It refuses a part that is missing, repeated, or made from other inputs or settings.</source>
        <translation>Réunit les résultats ou les plans des parties d&apos;un calcul divisé en un fichier égal à celui d&apos;un calcul unique. Une partie manquante, répétée, ou issue d&apos;autres données ou réglages est refusée.</translation>
    </message>
    <message>
        <source>Parts: how many</source>
        <translation>Parties&#xa0;: leur nombre</translation>
    </message>
    <message>
        <source>Split a network into parts</source>
        <translation>Diviser un réseau en parties</translation>
    </message>
    <message>
        <source>Writes a network as even parts, part-1.gpkg and so on, for several machines to assess or protect. It never divides what is connected. A part needs no other file of the network, and remembers the options that are given here. Merge their results to get that of a single run.</source>
        <translation>Écrit un réseau en parties égales, part-1.gpkg et suivantes, à évaluer ou protéger sur plusieurs machines. Ce qui est connecté n&apos;est jamais divisé. Une partie n&apos;a besoin d&apos;aucun autre fichier du réseau, et retient les options données ici. Réunissez leurs résultats pour obtenir celui d&apos;un calcul unique.</translation>
    </message>
</context>
<context>
    <name>surgeline::ui::Dock</name>
    <message>
        <source>Set-up</source>
        <translation>Données</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Résultats</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Ligne</translation>
    </message>
    <message>
        <source>Protect</source>
        <translation>Protéger</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Outils</translation>
    </message>
    <message>
        <source>Checking the inputs…</source>
        <translation>Vérification des données…</translation>
    </message>
    <message>
        <source>Out of date: the inputs have changed.</source>
        <translation>Périmé&#xa0;: les données ont changé.</translation>
    </message>
    <message>
        <source>From %1, not from your layers.</source>
        <translation>Issu de %1, non de vos couches.</translation>
    </message>
    <message>
        <source>&amp;Assess</source>
        <translation>É&amp;valuer</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Interrompre</translation>
    </message>
    <message>
        <source>Open a result or a plan…</source>
        <translation>Ouvrir un résultat ou un plan…</translation>
    </message>
    <message>
        <source>Save a copy of the result…</source>
        <translation>Enregistrer une copie du résultat…</translation>
    </message>
    <message>
        <source>Help on this page</source>
        <translation>Aide sur cette page</translation>
    </message>
    <message>
        <source>Open a result or a plan</source>
        <translation>Ouvrir un résultat ou un plan</translation>
    </message>
    <message>
        <source>GeoPackage (*.gpkg)</source>
        <translation>GeoPackage (*.gpkg)</translation>
    </message>
    <message>
        <source>Save a copy of the result</source>
        <translation>Enregistrer une copie du résultat</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>Enregistré sous %1</translation>
    </message>
</context>
<context>
    <name>surgeline::ui::Jobs</name>
    <message>
        <source>Wait for the running job, or cancel it.</source>
        <translation>Attendez la fin de la tâche en cours, ou interrompez-la.</translation>
    </message>
    <message>
        <source>Cancelled. Nothing was written.</source>
        <translation>Interrompu. Rien n&apos;a été écrit.</translation>
    </message>
</context>
<context>
    <name>surgeline::ui::LayerList</name>
    <message>
        <source>Add another layer</source>
        <translation>Ajouter une autre couche</translation>
    </message>
</context>
<context>
    <name>surgeline::ui::MappingEditor</name>
    <message>
        <source>missing (%1)</source>
        <translation>manquant (%1)</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Quoi</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Champ</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Valeurs</translation>
    </message>
    <message>
        <source>Fields and values</source>
        <translation>Champs et valeurs</translation>
    </message>
    <message>
        <source>Choose a layer of cables, or open the sample.</source>
        <translation>Choisissez une couche de câbles, ou ouvrez l&apos;exemple.</translation>
    </message>
    <message>
        <source>With no sites, lines start where their cables are drawn from. Press Place an exchange to say otherwise.</source>
        <translation>Sans sites, les lignes partent du début du tracé de leurs câbles. Sinon, appuyez sur Placer un central.</translation>
    </message>
    <message>
        <source>Only the first %1 features have been looked at.</source>
        <translation>Seules les %1 premières entités ont été examinées.</translation>
    </message>
    <message>
        <source>%1: no field. Assumed: %2.</source>
        <translation>%1&#xa0;: pas de champ. Hypothèse&#xa0;: %2.</translation>
    </message>
    <message>
        <source>%1: missing on %2. Assumed: %3.</source>
        <translation>%1&#xa0;: absent sur %2. Hypothèse&#xa0;: %3.</translation>
    </message>
    <message>
        <source>Left out: %1.</source>
        <translation>Écartés&#xa0;: %1.</translation>
    </message>
    <message>
        <source>%1: some values are not understood, and their lines will not be assessed. See Fields and values.</source>
        <translation>%1&#xa0;: certaines valeurs ne sont pas comprises, et leurs lignes ne seront pas évaluées. Voir Champs et valeurs.</translation>
    </message>
    <message>
        <source>not understood (%1)</source>
        <translation>incompris (%1)</translation>
    </message>
    <message>
        <source>Fields that are not used: %1.</source>
        <translation>Champs non utilisés&#xa0;: %1.</translation>
    </message>
    <message>
        <source>(none)</source>
        <translation>(aucun)</translation>
    </message>
    <message>
        <source>always %1</source>
        <translation>toujours %1</translation>
    </message>
    <message>
        <source>means…</source>
        <translation>signifie…</translation>
    </message>
</context>
<context>
    <name>surgeline::ui::OptionForm</name>
    <message>
        <source>(none)</source>
        <translation>(aucun)</translation>
    </message>
    <message>
        <source>as stated, else %1</source>
        <translation>déclarée, sinon %1</translation>
    </message>
    <message>
        <source>a number:</source>
        <translation>un nombre&#xa0;:</translation>
    </message>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>Fichiers %1 (*.%2)</translation>
    </message>
    <message>
        <source>inside the project</source>
        <translation>dans le projet</translation>
    </message>
</context>
<context>
    <name>surgeline::ui::ProfileView</name>
    <message>
        <source>The line and its risk. Left and Right move between nodes, and Enter chooses one.</source>
        <translation>La ligne et son risque. Gauche et Droite passent d&apos;un nœud à l&apos;autre, et Entrée en choisit un.</translation>
    </message>
    <message>
        <source>%L1 m</source>
        <translation>%L1 m</translation>
    </message>
</context>
<context>
    <name>surgeline::ui::ResultsPage</name>
    <message>
        <source>Lines</source>
        <translation>Lignes</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problèmes</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Verdict</translation>
    </message>
    <message>
        <source>all lines</source>
        <translation>toutes les lignes</translation>
    </message>
    <message>
        <source>one reading only</source>
        <translation>une seule lecture</translation>
    </message>
    <message>
        <source>Line, exchange or reason</source>
        <translation>Ligne, central ou raison</translation>
    </message>
    <message>
        <source>Pick on the map</source>
        <translation>Sur la carte</translation>
    </message>
    <message>
        <source>My cables</source>
        <translation>Mes câbles</translation>
    </message>
    <message>
        <source>Select those that exceed</source>
        <translation>Sélectionner ceux qui dépassent</translation>
    </message>
    <message>
        <source>Cables selected in your own layer: %L1.</source>
        <translation>Câbles sélectionnés dans votre couche&#xa0;: %L1.</translation>
    </message>
    <message>
        <source>Join the risk to them</source>
        <translation>Leur joindre le risque</translation>
    </message>
    <message>
        <source>Your cables now show the fields surgeline_status and surgeline_risk_ratio. Their file is unchanged.</source>
        <translation>Vos câbles montrent maintenant les champs surgeline_status et surgeline_risk_ratio. Leur fichier est inchangé.</translation>
    </message>
    <message>
        <source>Inspect</source>
        <translation>Examiner</translation>
    </message>
    <message>
        <source>No result yet. Choose the layers under Set-up, and press Assess.</source>
        <translation>Pas encore de résultat. Choisissez les couches sous Données, et appuyez sur Évaluer.</translation>
    </message>
    <message>
        <source>Causes</source>
        <translation>Causes</translation>
    </message>
</context>
<context>
    <name>surgeline::ui::ToolPanel</name>
    <message>
        <source>Wait for the running job, or cancel it.</source>
        <translation>Attendez la fin de la tâche en cours, ou interrompez-la.</translation>
    </message>
    <message>
        <source>Surgeline: %1</source>
        <translation>Surgeline&#xa0;: %1</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Avertissement&#xa0;: %1</translation>
    </message>
    <message>
        <source>Open it</source>
        <translation>L&apos;ouvrir</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Lancer</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>What follows is %1.</source>
        <translation>État de ce qui suit&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>Enregistré sous %1</translation>
    </message>
</context>
<context>
    <name>surgeline::ui::WhatIfPanel</name>
    <message>
        <source>SPD</source>
        <translation>Parafoudre</translation>
    </message>
    <message>
        <source> Ω earth</source>
        <translation> Ω de terre</translation>
    </message>
    <message>
        <source>no earth</source>
        <translation>pas de terre</translation>
    </message>
    <message>
        <source>A surge protective device</source>
        <translation>Un dispositif de protection contre les surtensions</translation>
    </message>
    <message>
        <source>Click the plot to choose any other pole or joint.</source>
        <translation>Cliquez sur le graphique pour choisir un autre poteau ou une autre épissure.</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Point</translation>
    </message>
    <message>
        <source>Earth</source>
        <translation>Terre</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>Section</translation>
    </message>
    <message>
        <source>Bury</source>
        <translation>Enterrer</translation>
    </message>
    <message>
        <source>Shield</source>
        <translation>Blinder</translation>
    </message>
    <message>
        <source>a new joint</source>
        <translation>une nouvelle épissure</translation>
    </message>
    <message>
        <source>%L1 m: %2</source>
        <translation>%L1 m&#xa0;: %2</translation>
    </message>
    <message>
        <source>%L1 to %L2 m: %3</source>
        <translation>%L1 à %L2 m&#xa0;: %3</translation>
    </message>
    <message>
        <source>The drop to this subscriber is assumed, and stays bare and aerial. Draw it to change it.</source>
        <translation>Le branchement de cet abonné est supposé, et reste nu et aérien. Tracez-le pour le changer.</translation>
    </message>
    <message>
        <source>The section&apos;s cables are so already.</source>
        <translation>Les câbles de la section le sont déjà.</translation>
    </message>
</context>
<context>
    <name>surgeline::ui::Workbench</name>
    <message>
        <source>opened from a file</source>
        <translation>ouvert depuis un fichier</translation>
    </message>
    <message>
        <source>out of date</source>
        <translation>périmé</translation>
    </message>
    <message>
        <source>being checked</source>
        <translation>en cours de vérification</translation>
    </message>
    <message>
        <source>%1 exists. Do you want to replace it?</source>
        <translation>%1 existe. Voulez-vous le remplacer&#xa0;?</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Remplacer</translation>
    </message>
    <message>
        <source>%1 has been replaced by another program. This is what it holds now.</source>
        <translation>%1 a été remplacé par un autre programme. Voici ce qu&apos;il contient maintenant.</translation>
    </message>
    <message>
        <source>This project&apos;s result cannot be opened. Press Assess to make it again.</source>
        <translation>Le résultat de ce projet ne peut pas être ouvert. Appuyez sur Évaluer pour le refaire.</translation>
    </message>
    <message>
        <source>Surgeline: checking the inputs</source>
        <translation>Surgeline&#xa0;: vérification des données</translation>
    </message>
    <message>
        <source>Wait for the running job, or cancel it.</source>
        <translation>Attendez la fin de la tâche en cours, ou interrompez-la.</translation>
    </message>
    <message>
        <source>Surgeline: assessing</source>
        <translation>Surgeline&#xa0;: évaluation</translation>
    </message>
    <message>
        <source>Surgeline: opening a result</source>
        <translation>Surgeline&#xa0;: ouverture d&apos;un résultat</translation>
    </message>
    <message>
        <source>Surgeline: result</source>
        <translation>Surgeline&#xa0;: résultat</translation>
    </message>
    <message>
        <source>Surgeline: print layout</source>
        <translation>Surgeline&#xa0;: mise en page</translation>
    </message>
    <message>
        <source>Surgeline: atlas pages</source>
        <translation>Surgeline&#xa0;: pages de l&apos;atlas</translation>
    </message>
    <message>
        <source>There is no result yet. Press Assess first.</source>
        <translation>Il n&apos;y a pas encore de résultat. Appuyez d&apos;abord sur Évaluer.</translation>
    </message>
    <message>
        <source>The inputs are being checked. Try again in a moment.</source>
        <translation>Les données sont en cours de vérification. Réessayez dans un instant.</translation>
    </message>
    <message>
        <source>The layers or settings have changed since the last run. Press Assess first.</source>
        <translation>Les couches ou les réglages ont changé depuis le dernier calcul. Appuyez d&apos;abord sur Évaluer.</translation>
    </message>
    <message>
        <source>This result is not of the layers under Set-up. Choose them, and press Assess first.</source>
        <translation>Ce résultat ne vient pas des couches de Données. Choisissez-les, et appuyez d&apos;abord sur Évaluer.</translation>
    </message>
    <message>
        <source>There has been only one run. Assess again after a change, or choose an earlier result.</source>
        <translation>Il n&apos;y a eu qu&apos;un calcul. Évaluez de nouveau après un changement, ou choisissez un résultat antérieur.</translation>
    </message>
    <message>
        <source>These changes go into your layers as unsaved edits, which you can save or undo.</source>
        <translation>Ces changements vont dans vos couches comme modifications non enregistrées, que vous pouvez enregistrer ou annuler.</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Appliquer</translation>
    </message>
    <message>
        <source>The changes are in your layers as unsaved edits. Save or undo them as you would any other.</source>
        <translation>Les changements sont dans vos couches, non enregistrés. Enregistrez-les ou annulez-les comme les autres.</translation>
    </message>
</context>
</TS>
