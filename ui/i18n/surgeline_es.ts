<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es">
<context>
    <name>CausesPage</name>
    <message>
        <source>Cables</source>
        <translation>Cables</translation>
    </message>
    <message>
        <source>Length (m)</source>
        <translation>Longitud (m)</translation>
    </message>
    <message>
        <source>Damages a year</source>
        <translation>Daños/año</translation>
    </message>
    <message>
        <source>Causes</source>
        <translation>Causas</translation>
    </message>
    <message>
        <source>These stretches cause most damage. Choose one to see it on the map.</source>
        <translation>Estos tramos causan más daños. Elija uno para verlo en el mapa.</translation>
    </message>
    <message>
        <source>This result is of an earlier release. Assess again to find its causes.</source>
        <translation>Este resultado es de una versión anterior. Evalúe de nuevo para hallar sus causas.</translation>
    </message>
    <message>
        <source>Exchange %1, %2 cable: %3 of all damages. Lines on it: %4, of which %5 exceed.</source>
        <translation>Central %1, cable %2: %3 de todos los daños. Líneas que lo usan: %4, de las que %5 exceden.</translation>
    </message>
</context>
<context>
    <name>EffectsView</name>
    <message>
        <source>Apply to my layers…</source>
        <translation>Aplicar a mis capas…</translation>
    </message>
    <message>
        <source>Lines affected</source>
        <translation>Líneas afectadas</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Línea</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Después</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Deshacer</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Rehacer</translation>
    </message>
    <message>
        <source>%1 ×; cautious %2 ×</source>
        <translation>%1 ×; prudente %2 ×</translation>
    </message>
    <message>
        <source>Cured: %1. Made to exceed: %2. Still exceeding on either reading, in all: %3.</source>
        <translation>Corregidas: %1. Pasan a exceder: %2. Aún exceden en alguna lectura, en total: %3.</translation>
    </message>
    <message>
        <source>Nothing is being tried. Your data changes only when you apply.</source>
        <translation>No se está probando nada. Sus datos solo cambian al aplicar.</translation>
    </message>
    <message>
        <source>Changes can be tried on a result that is up to date. Those that you have made are kept.</source>
        <translation>Las pruebas requieren un resultado al día. Las que ha hecho se conservan.</translation>
    </message>
    <message>
        <source>Places that are no longer on the map, and are left out: %1, such as %2.</source>
        <translation>Lugares que ya no están en el mapa y se omiten: %1, como %2.</translation>
    </message>
    <message>
        <source>Cost, at illustrative prices: %1.</source>
        <translation>Coste, a precios ilustrativos: %1.</translation>
    </message>
    <message>
        <source>Cost: %1.</source>
        <translation>Coste: %1.</translation>
    </message>
    <message>
        <source>For its cost, complete the prices under Protect.</source>
        <translation>Para ver su coste, complete los precios en Proteger.</translation>
    </message>
</context>
<context>
    <name>Launcher</name>
    <message>
        <source>Surgeline workbench</source>
        <translation>Panel de Surgeline</translation>
    </message>
    <message>
        <source>Surgeline: lightning risk on copper lines</source>
        <translation>Surgeline: riesgo de rayos en líneas de cobre</translation>
    </message>
</context>
<context>
    <name>LayerEdit</name>
    <message>
        <source>A layer of the last run has been removed. Assess again.</source>
        <translation>Se ha quitado una capa del último cálculo. Evalúe de nuevo.</translation>
    </message>
    <message>
        <source>it cannot be edited. Save a copy as GeoPackage, and work on that</source>
        <translation>no se puede editar. Guarde una copia como GeoPackage y trabaje con ella</translation>
    </message>
    <message>
        <source>Surgeline protection</source>
        <translation>Protección de Surgeline</translation>
    </message>
    <message>
        <source>“%1” is set to be the same on every feature. Choose a field for it</source>
        <translation>«%1» está fijado al mismo valor en todos los objetos. Elíjale un campo</translation>
    </message>
    <message>
        <source>empty</source>
        <translation>vacío</translation>
    </message>
    <message>
        <source>its field %1 cannot be edited</source>
        <translation>su campo %1 no se puede editar</translation>
    </message>
    <message>
        <source>features cannot be added to it</source>
        <translation>no se le pueden añadir objetos</translation>
    </message>
    <message>
        <source>Layer %1: %2. Nothing was changed.</source>
        <translation>Capa %1: %2. No se ha cambiado nada.</translation>
    </message>
    <message>
        <source>its field %1 cannot hold %2. Change the field&apos;s type or width</source>
        <translation>su campo %1 no puede contener %2. Cambie el tipo o el ancho del campo</translation>
    </message>
    <message>
        <source>%1: the field %2 is added</source>
        <translation>%1: se añade el campo %2</translation>
    </message>
    <message>
        <source>the field %1 cannot be added. Add it, or choose it under Set-up</source>
        <translation>no se puede añadir el campo %1. Añádalo o elíjalo en Datos</translation>
    </message>
    <message>
        <source>No layer of sites can take a new joint. Choose one under Set-up. Nothing was changed.</source>
        <translation>Ninguna capa de sitios admite un empalme nuevo. Elija una en Datos. No se ha cambiado nada.</translation>
    </message>
    <message>
        <source>new joint %1</source>
        <translation>empalme nuevo %1</translation>
    </message>
</context>
<context>
    <name>LinePage</name>
    <message>
        <source>What if</source>
        <translation>Prueba</translation>
    </message>
    <message>
        <source>Worksheet</source>
        <translation>Hoja de cálculo</translation>
    </message>
    <message>
        <source>Choose a line under Results, or pick one on the map.</source>
        <translation>Elija una línea en Resultados o en el mapa.</translation>
    </message>
    <message>
        <source>Line %1 exceeds: its risk is %2 times the tolerable risk.</source>
        <translation>La línea %1 excede: su riesgo es %2 veces el riesgo tolerable.</translation>
    </message>
    <message>
        <source>Line %1 is within the tolerable risk, at %2 times it.</source>
        <translation>La línea %1 está dentro del riesgo tolerable, a %2 veces este.</translation>
    </message>
    <message>
        <source>Line %1 could not be assessed.</source>
        <translation>No se pudo evaluar la línea %1.</translation>
    </message>
    <message>
        <source>Cause: %1.</source>
        <translation>Causa: %1.</translation>
    </message>
    <message>
        <source>Worst point: %1.</source>
        <translation>Peor punto: %1.</translation>
    </message>
    <message>
        <source>The standard&apos;s reading gives %1, and the cautious one %2: it counts %3.</source>
        <translation>La lectura de la norma da %1, y la prudente %2: cuenta %3.</translation>
    </message>
    <message>
        <source>With the changes being tried: %1</source>
        <translation>Con los cambios en prueba: %1</translation>
    </message>
    <message>
        <source>Of the whole limit, direct strikes take %1 % and induced surges %2 %.</source>
        <translation>Del límite total, los impactos directos ocupan el %1 % y las sobretensiones inducidas el %2 %.</translation>
    </message>
    <message>
        <source>This is calibrated, and departs from the standard.</source>
        <translation>Este resultado está calibrado y se aparta de la norma.</translation>
    </message>
</context>
<context>
    <name>LineTable</name>
    <message>
        <source>The line&apos;s risk over the tolerable risk. Above 1, it exceeds.</source>
        <translation>El riesgo de la línea entre el riesgo tolerable. Por encima de 1, excede.</translation>
    </message>
    <message>
        <source>The same on the cautious reading, which counts each short stretch as the cable that it is.</source>
        <translation>Lo mismo en la lectura prudente, que cuenta cada tramo corto como el cable que es.</translation>
    </message>
    <message>
        <source>The chance that it exceeds, given how uncertain the lightning and the soil are.</source>
        <translation>La probabilidad de que exceda, dada la incertidumbre de los rayos y del suelo.</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Línea</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Veredicto</translation>
    </message>
    <message>
        <source>× limit</source>
        <translation>× límite</translation>
    </message>
    <message>
        <source>Cautious</source>
        <translation>Prudente</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>Prob.</translation>
    </message>
    <message>
        <source>Length (m)</source>
        <translation>Longitud (m)</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Origen</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Por qué</translation>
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
        <translation>%1, y %2 más</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problemas</translation>
    </message>
    <message>
        <source>The run found no problem.</source>
        <translation>El cálculo no encontró ningún problema.</translation>
    </message>
    <message>
        <source>Choose a problem to see its place and its remedy. The layer problems has them all.</source>
        <translation>Elija un problema para ver su lugar y su remedio. La capa problems los contiene todos.</translation>
    </message>
</context>
<context>
    <name>ProtectPage</name>
    <message>
        <source>Prices</source>
        <translation>Precios</translation>
    </message>
    <message>
        <source>Restrictions</source>
        <translation>Restricciones</translation>
    </message>
    <message>
        <source>SPD</source>
        <translation>DPS</translation>
    </message>
    <message>
        <source>SPD on %1 pairs</source>
        <translation>DPS en %1 pares</translation>
    </message>
    <message>
        <source>earth of %L1 Ω</source>
        <translation>tierra de %L1 Ω</translation>
    </message>
    <message>
        <source>bury %L1 m</source>
        <translation>enterrar %L1 m</translation>
    </message>
    <message>
        <source>shield %L1 m</source>
        <translation>apantallar %L1 m</translation>
    </message>
    <message>
        <source>Work order…</source>
        <translation>Orden de trabajo…</translation>
    </message>
    <message>
        <source>Forget choices…</source>
        <translation>Olvidar elecciones…</translation>
    </message>
    <message>
        <source>Measures</source>
        <translation>Medidas</translation>
    </message>
    <message>
        <source>Bill</source>
        <translation>Presupuesto</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Planificar</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Lugar</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Fijar</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Coste</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Líneas</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>Trabajo</translation>
    </message>
    <message>
        <source>%1 of %2 measures are accepted, at a cost of %3.</source>
        <translation>Se aceptan %1 de %2 medidas, con un coste de %3.</translation>
    </message>
    <message>
        <source>The prices are illustrative.</source>
        <translation>Los precios son ilustrativos.</translation>
    </message>
    <message>
        <source>Rejected so far: %1.</source>
        <translation>Rechazadas hasta ahora: %1.</translation>
    </message>
    <message>
        <source>No plan yet. Give your prices, and press Plan.</source>
        <translation>Aún no hay plan. Indique sus precios y pulse Planificar.</translation>
    </message>
    <message>
        <source>This plan, its map and its bill are %1. Plan again to renew them.</source>
        <translation>Estado de este plan, su mapa y su presupuesto: %1. Planifique de nuevo para renovarlos.</translation>
    </message>
    <message>
        <source>This replaces the plan that is on show.</source>
        <translation>Esto sustituye el plan que se muestra.</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Sustituir</translation>
    </message>
    <message>
        <source>Surgeline: %1</source>
        <translation>Surgeline: %1</translation>
    </message>
    <message>
        <source>Rejected: %1</source>
        <translation>Rechazada: %1</translation>
    </message>
    <message>
        <source>Kept: %1</source>
        <translation>Fijada: %1</translation>
    </message>
    <message>
        <source>The next plan will be free to take or leave these measures.</source>
        <translation>El próximo plan podrá tomar o dejar estas medidas.</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>Olvidar</translation>
    </message>
    <message>
        <source>Save the work order</source>
        <translation>Guardar la orden de trabajo</translation>
    </message>
    <message>
        <source>Printable pages (*.html);;Spreadsheet (*.xlsx)</source>
        <translation>Páginas imprimibles (*.html);;Hoja de cálculo (*.xlsx)</translation>
    </message>
    <message>
        <source>Surgeline: work order</source>
        <translation>Surgeline: orden de trabajo</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>Guardado como %1</translation>
    </message>
</context>
<context>
    <name>QObject</name>
    <message>
        <source>Choose your cables and sites, give a number or a layer for the lightning and for the soil, and press Assess.</source>
        <translation>Elija sus cables y sitios, indique un número o una capa para los rayos y para el suelo, y pulse Evaluar.</translation>
    </message>
    <message>
        <source>A site is an exchange, a remote unit, a subscriber or a joint. Flash density is the flashes to ground on a square kilometre in a year. A profile is ready settings for a standard data model.</source>
        <translation>Un sitio es una central, una unidad remota, un abonado o un empalme. La densidad de rayos es el número de descargas a tierra por kilómetro cuadrado y año. Un perfil son ajustes listos para un modelo de datos estándar.</translation>
    </message>
    <message>
        <source>Read what will be assumed: each assumption takes the worst plausible value. Under Fields and values, choose any field or word that was not recognised.</source>
        <translation>Lea lo que se supondrá: cada supuesto toma el peor valor plausible. En Campos y valores, elija cualquier campo o palabra que no se haya reconocido.</translation>
    </message>
    <message>
        <source>A line runs from an exchange to a subscriber or a free end. It exceeds if its risk of lightning damage is over the tolerable risk of ITU-T K.46. Double-click a line to see why.</source>
        <translation>Una línea va de una central a un abonado o a un extremo libre. Excede si su riesgo de daño por rayos supera el riesgo tolerable de la UIT-T K.46. Haga doble clic en una línea para ver por qué.</translation>
    </message>
    <message>
        <source>The standard merges away stretches under 200 m. The cautious reading counts them, and a line that exceeds on it is best treated as exceeding.</source>
        <translation>La norma fusiona los tramos de menos de 200 m. La lectura prudente los cuenta, y una línea que excede en ella conviene tratarla como excedida.</translation>
    </message>
    <message>
        <source>A line that is not assessed has no verdict. Problems lists each cause, with its place and its remedy.</source>
        <translation>Una línea sin evaluar no tiene veredicto. Problemas enumera cada causa, con su lugar y su remedio.</translation>
    </message>
    <message>
        <source>The diagram shows the line from its exchange, each section&apos;s share of the exposure, and the risk at each node. Worksheet has every factor with its clause.</source>
        <translation>El diagrama muestra la línea desde su central, la parte de cada sección en la exposición y el riesgo en cada nodo. La hoja de cálculo da cada factor con su cláusula.</translation>
    </message>
    <message>
        <source>Click the diagram to choose a place, and try an SPD (a surge protective device) or an earth there, or bury or shield a section. Your layers change only when you apply.</source>
        <translation>Haga clic en el diagrama para elegir un lugar y pruebe allí un DPS (dispositivo de protección contra sobretensiones) o una tierra, o entierre o apantalle una sección. Sus capas solo cambian al aplicar.</translation>
    </message>
    <message>
        <source>Give your prices, and press Plan. The plan is the cheapest set of measures found that brings every line within the tolerable risk on both readings.</source>
        <translation>Indique sus precios y pulse Planificar. El plan es el conjunto de medidas más barato hallado que deja cada línea dentro del riesgo tolerable en ambas lecturas.</translation>
    </message>
    <message>
        <source>Under Measures, untick one to reject it, or tick Keep to hold it in every plan. Then plan again. Your choices stay until you forget them.</source>
        <translation>En Medidas, desmarque una para rechazarla, o marque Fijar para mantenerla en todos los planes. Luego planifique de nuevo. Sus elecciones permanecen hasta que las olvide.</translation>
    </message>
    <message>
        <source>Choose a map, a report or a companion method from the list, and press Run. One map shows at a time; the others stay in the layer tree.</source>
        <translation>Elija un mapa, un informe o un método complementario de la lista y pulse Ejecutar. Se muestra un mapa a la vez; los demás quedan en el árbol de capas.</translation>
    </message>
    <message>
        <source>What you make is saved inside the project, unless you name a file. It is marked out of date when the inputs or the result change.</source>
        <translation>Lo que genere se guarda dentro del proyecto, salvo que indique un archivo. Se marca como desactualizado cuando cambian los datos o el resultado.</translation>
    </message>
    <message>
        <source>Surgeline: help</source>
        <translation>Surgeline: ayuda</translation>
    </message>
    <message>
        <source>its tool tip</source>
        <translation>su texto de ayuda</translation>
    </message>
    <message>
        <source>“Cables”</source>
        <translation>«Cables»</translation>
    </message>
    <message>
        <source>“Sites”</source>
        <translation>«Sitios»</translation>
    </message>
    <message>
        <source>“Place an exchange on the map”</source>
        <translation>«Situar una central en el mapa»</translation>
    </message>
    <message>
        <source>your consent</source>
        <translation>su consentimiento</translation>
    </message>
    <message>
        <source>“Save as”</source>
        <translation>«Guardar como»</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>«%1»</translation>
    </message>
    <message>
        <source>%1 of %2 lines exceed the tolerable risk. Within it: %3. Not assessed: %4.</source>
        <translation>%1 de %2 líneas exceden el riesgo tolerable. Dentro de él: %3. Sin evaluar: %4.</translation>
    </message>
    <message>
        <source>Exceeding only on the cautious reading: %1.</source>
        <translation>Exceden solo en la lectura prudente: %1.</translation>
    </message>
    <message>
        <source>Of those within, %1 exceed on the cautious reading.</source>
        <translation>De las que están dentro, %1 exceden en la lectura prudente.</translation>
    </message>
    <message>
        <source>Cables with no verdict: %1. See Problems.</source>
        <translation>Cables sin veredicto: %1. Vea Problemas.</translation>
    </message>
    <message>
        <source>Some plant could not be assessed: see Problems.</source>
        <translation>Parte de la red no se pudo evaluar: vea Problemas.</translation>
    </message>
    <message>
        <source>Lines whose verdict covers the cable alone, since no equipment is given at their end: %1. Equipment could have 63 times the risk.</source>
        <translation>Líneas cuyo veredicto cubre solo el cable, al no indicarse equipo en su extremo: %1. Un equipo podría tener 63 veces ese riesgo.</translation>
    </message>
    <message>
        <source>Lines with no equipment at their exchange: %1.</source>
        <translation>Líneas sin equipo en su central: %1.</translation>
    </message>
    <message>
        <source>Equipment that states nothing is given %L1 kV at subscribers.</source>
        <translation>Al equipo sin valor se le asignan %L1 kV en los abonados.</translation>
    </message>
    <message>
        <source>Equipment that states nothing is given %L1 kV at exchanges.</source>
        <translation>Al equipo sin valor se le asignan %L1 kV en las centrales.</translation>
    </message>
    <message>
        <source>Lines with an assumed drop: %1.</source>
        <translation>Líneas con acometida supuesta: %1.</translation>
    </message>
    <message>
        <source>Lines whose route the map leaves open: %1.</source>
        <translation>Líneas cuya ruta el mapa deja abierta: %1.</translation>
    </message>
    <message>
        <source>Cables left out: %1.</source>
        <translation>Cables omitidos: %1.</translation>
    </message>
    <message>
        <source>Several cables have the id %1, so a join would give some the verdict of others. Give each its own id.</source>
        <translation>Varios cables tienen el identificador %1, así que una unión daría a unos el veredicto de otros. Dé a cada uno el suyo.</translation>
    </message>
    <message>
        <source>The result&apos;s layer cables is no longer in the project. Assess again.</source>
        <translation>La capa cables del resultado ya no está en el proyecto. Evalúe de nuevo.</translation>
    </message>
    <message>
        <source>within</source>
        <translation>dentro</translation>
    </message>
    <message>
        <source>exceeds</source>
        <translation>excede</translation>
    </message>
    <message>
        <source>not assessed</source>
        <translation>sin evaluar</translation>
    </message>
    <message>
        <source>A file cannot be made in the temporary folder. Check that its disk has room.</source>
        <translation>No se puede crear un archivo en la carpeta temporal. Compruebe que su disco tiene espacio.</translation>
    </message>
    <message>
        <source>No cable is there. Click on the cable where the exchange is.</source>
        <translation>Ahí no hay ningún cable. Haga clic en el cable donde está la central.</translation>
    </message>
    <message>
        <source>This project&apos;s Surgeline settings are from a later release. Update Surgeline to use them.</source>
        <translation>Los ajustes de Surgeline de este proyecto son de una versión posterior. Actualice Surgeline para usarlos.</translation>
    </message>
    <message>
        <source>Plant cables</source>
        <translation>Cables de la red</translation>
    </message>
    <message>
        <source>Plant sites</source>
        <translation>Sitios de la red</translation>
    </message>
    <message>
        <source>Synthetic sample</source>
        <translation>Ejemplo sintético</translation>
    </message>
    <message>
        <source>Flash density</source>
        <translation>Densidad de rayos</translation>
    </message>
    <message>
        <source>Soil resistivity</source>
        <translation>Resistividad del suelo</translation>
    </message>
    <message>
        <source>Limit and equipment</source>
        <translation>Límite y equipos</translation>
    </message>
    <message>
        <source>Lightning data</source>
        <translation>Datos de rayos</translation>
    </message>
    <message>
        <source>Soil data</source>
        <translation>Datos del suelo</translation>
    </message>
    <message>
        <source>Surroundings</source>
        <translation>Entorno</translation>
    </message>
    <message>
        <source>How the map is joined</source>
        <translation>Cómo se une el mapa</translation>
    </message>
    <message>
        <source>Result file</source>
        <translation>Archivo de resultado</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Surgeline: result</source>
        <translation>Surgeline: resultado</translation>
    </message>
    <message>
        <source>Drop a stroke</source>
        <translation>Situar un rayo</translation>
    </message>
    <message>
        <source>Pick a waveform</source>
        <translation>Ver una onda</translation>
    </message>
    <message>
        <source>Tool</source>
        <translation>Herramienta</translation>
    </message>
    <message>
        <source>Print layout and atlas…</source>
        <translation>Composición y atlas…</translation>
    </message>
    <message>
        <source>Lightning risk on copper telecom networks, under ITU-T K.46</source>
        <translation>Riesgo de rayos en redes de telecomunicación de cobre, según la UIT-T K.46</translation>
    </message>
    <message>
        <source>Vector</source>
        <translation>Vectorial</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Páginas</translation>
    </message>
    <message>
        <source>Atlas as PDF</source>
        <translation>Atlas en PDF</translation>
    </message>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>Archivos %1 (*.%2)</translation>
    </message>
    <message>
        <source>A parameter that is not set takes its value from the settings file, or else the one in brackets.</source>
        <translation>Un parámetro sin valor toma el del archivo de ajustes o, si no, el que va entre corchetes.</translation>
    </message>
    <message>
        <source>Add the styled layers to the map</source>
        <translation>Añadir las capas con estilo al mapa</translation>
    </message>
    <message>
        <source>The outcome as JSON</source>
        <translation>El resultado en JSON</translation>
    </message>
    <message>
        <source>Not every line is ok. The result is in %1.</source>
        <translation>No todas las líneas cumplen. El resultado está en %1.</translation>
    </message>
    <message>
        <source>Surgeline: %1</source>
        <translation>Surgeline: %1</translation>
    </message>
    <message>
        <source>ITU-T K.46, induced surges only. Page %1 of %2.</source>
        <translation>UIT-T K.46, solo sobretensiones inducidas. Página %1 de %2.</translation>
    </message>
    <message>
        <source>Cables</source>
        <translation>Cables</translation>
    </message>
    <message>
        <source>Sites</source>
        <translation>Sitios</translation>
    </message>
    <message>
        <source>A layer of these inputs is no longer in the project. Without it, lines may pass that should not.</source>
        <translation>Una capa de estos datos ya no está en el proyecto. Sin ella, algunas líneas pueden pasar indebidamente.</translation>
    </message>
    <message>
        <source>Go on without it</source>
        <translation>Continuar sin ella</translation>
    </message>
    <message>
        <source>Calibrated by a factor of %L1: this departs from ITU-T K.46.</source>
        <translation>Calibrado con un factor de %L1: esto se aparta de la UIT-T K.46.</translation>
    </message>
    <message>
        <source>Damages a year: %1 by direct strikes, and %2 by induced surges.</source>
        <translation>Daños al año: %1 por impactos directos y %2 por sobretensiones inducidas.</translation>
    </message>
    <message>
        <source>Lines that direct strikes alone fail, which no SPD cures: %1.</source>
        <translation>Líneas que exceden solo por impactos directos, y que ningún DPS corrige: %1.</translation>
    </message>
    <message>
        <source>Further options</source>
        <translation>Más opciones</translation>
    </message>
</context>
<context>
    <name>SetupPage</name>
    <message>
        <source>Selected cables only</source>
        <translation>Solo cables seleccionados</translation>
    </message>
    <message>
        <source>&amp;Cables</source>
        <translation>&amp;Cables</translation>
    </message>
    <message>
        <source>S&amp;ites</source>
        <translation>S&amp;itios</translation>
    </message>
    <message>
        <source>Fields and values</source>
        <translation>Campos y valores</translation>
    </message>
    <message>
        <source>What will be assumed</source>
        <translation>Lo que se supondrá</translation>
    </message>
    <message>
        <source>Layers and settings</source>
        <translation>Capas y ajustes</translation>
    </message>
    <message>
        <source>New plant layers…</source>
        <translation>Nuevas capas de red…</translation>
    </message>
    <message>
        <source>Import settings…</source>
        <translation>Importar ajustes…</translation>
    </message>
    <message>
        <source>Export settings…</source>
        <translation>Exportar ajustes…</translation>
    </message>
    <message>
        <source>Open sample</source>
        <translation>Abrir el ejemplo</translation>
    </message>
    <message>
        <source>Place an exchange on the map</source>
        <translation>Situar una central en el mapa</translation>
    </message>
    <message>
        <source>For a map that has none. Your layers are not changed.</source>
        <translation>Para un mapa que no tiene ninguna. Sus capas no cambian.</translation>
    </message>
    <message>
        <source>An exchange is placed at %1. To remove it, see How the map is joined.</source>
        <translation>Se ha situado una central en %1. Para quitarla, vea Cómo se une el mapa.</translation>
    </message>
    <message>
        <source>This replaces the options, prices, fields and values that you have set in this project.</source>
        <translation>Esto sustituye las opciones, precios, campos y valores que ha fijado en este proyecto.</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Sustituir</translation>
    </message>
    <message>
        <source>Choose a layer of cables under Set-up.</source>
        <translation>Elija una capa de cables en Datos.</translation>
    </message>
    <message>
        <source>New plant layers</source>
        <translation>Nuevas capas de red</translation>
    </message>
    <message>
        <source>GeoPackage (*.gpkg)</source>
        <translation>GeoPackage (*.gpkg)</translation>
    </message>
    <message>
        <source>%1 exists. Choose a new name.</source>
        <translation>%1 ya existe. Elija otro nombre.</translation>
    </message>
    <message>
        <source>Import settings</source>
        <translation>Importar ajustes</translation>
    </message>
    <message>
        <source>Settings (*.toml)</source>
        <translation>Ajustes (*.toml)</translation>
    </message>
    <message>
        <source>Export settings</source>
        <translation>Exportar ajustes</translation>
    </message>
    <message>
        <source>Run the same from a shell with: surgeline assess --settings %1 -o result.gpkg</source>
        <translation>Para hacer lo mismo en una terminal: surgeline assess --settings %1 -o result.gpkg</translation>
    </message>
</context>
<context>
    <name>Surgeline</name>
    <message>
        <source>the chosen line</source>
        <translation>la línea elegida</translation>
    </message>
    <message>
        <source>what the cautious reading adds</source>
        <translation>lo que añade la lectura prudente</translation>
    </message>
    <message>
        <source>the chosen place</source>
        <translation>el lugar elegido</translation>
    </message>
    <message>
        <source>cured</source>
        <translation>corregida</translation>
    </message>
    <message>
        <source>made to exceed</source>
        <translation>pasa a exceder</translation>
    </message>
    <message>
        <source>the direct risk alone uses up the tolerable risk</source>
        <translation>el riesgo directo agota por sí solo el riesgo tolerable</translation>
    </message>
    <message>
        <source>a cable or site on it has a value that cannot be read</source>
        <translation>uno de sus cables o sitios tiene un valor ilegible</translation>
    </message>
    <message>
        <source>it would pass as it is traced, but its route is in doubt</source>
        <translation>cumpliría tal como está trazada, pero su ruta es dudosa</translation>
    </message>
    <message>
        <source>%1 covers under half of it</source>
        <translation>la %1 cubre menos de la mitad</translation>
    </message>
    <message>
        <source>%1 kV %2, %3; %4 % from %5 m of %6 cable</source>
        <translation>%2 de %1 kV, %3; %4 % por %5 m de cable %6</translation>
    </message>
    <message>
        <source>%1 m of %2 cable, %3 m from the start, which the standard counts as %4</source>
        <translation>%1 m de cable %2, a %3 m del origen, que la norma cuenta como %4</translation>
    </message>
    <message>
        <source>the %1 cable %2, on which it may run from %3 m</source>
        <translation>el cable %1 %2, por el que puede ir desde los %3 m</translation>
    </message>
    <message>
        <source>node at %1 m</source>
        <translation>nodo (%1 m)</translation>
    </message>
    <message>
        <source>start</source>
        <translation>origen</translation>
    </message>
    <message>
        <source>end</source>
        <translation>extremo</translation>
    </message>
    <message>
        <source>with SPD</source>
        <translation>con DPS</translation>
    </message>
    <message>
        <source>no SPD</source>
        <translation>sin DPS</translation>
    </message>
    <message>
        <source>resistivity</source>
        <translation>resistividad</translation>
    </message>
    <message>
        <source>flash density</source>
        <translation>densidad de rayos</translation>
    </message>
    <message>
        <source>aerial unshielded</source>
        <translation>aéreo sin pantalla</translation>
    </message>
    <message>
        <source>aerial shielded</source>
        <translation>aéreo apantallado</translation>
    </message>
    <message>
        <source>buried unshielded</source>
        <translation>enterrado sin pantalla</translation>
    </message>
    <message>
        <source>buried shielded</source>
        <translation>enterrado apantallado</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Laying</source>
        <translation>Tendido</translation>
    </message>
    <message>
        <source>Shield</source>
        <translation>Pantalla</translation>
    </message>
    <message>
        <source>Insulation</source>
        <translation>Aislamiento</translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation>Pares</translation>
    </message>
    <message>
        <source>Wire gauge</source>
        <translation>Calibre del hilo</translation>
    </message>
    <message>
        <source>Sheath thickness</source>
        <translation>Espesor de la cubierta</translation>
    </message>
    <message>
        <source>Shield resistance</source>
        <translation>Resistencia de la pantalla</translation>
    </message>
    <message>
        <source>Surroundings</source>
        <translation>Entorno</translation>
    </message>
    <message>
        <source>Cable type</source>
        <translation>Tipo de cable</translation>
    </message>
    <message>
        <source>Stored length</source>
        <translation>Longitud registrada</translation>
    </message>
    <message>
        <source>Flash density</source>
        <translation>Densidad de rayos</translation>
    </message>
    <message>
        <source>Soil resistivity</source>
        <translation>Resistividad del suelo</translation>
    </message>
    <message>
        <source>Kind of site</source>
        <translation>Tipo de sitio</translation>
    </message>
    <message>
        <source>Earth</source>
        <translation>Tierra</translation>
    </message>
    <message>
        <source>SPD</source>
        <translation>DPS</translation>
    </message>
    <message>
        <source>Equipment&apos;s withstand voltage</source>
        <translation>Tensión soportada del equipo</translation>
    </message>
    <message>
        <source>Loss for each damage</source>
        <translation>Pérdida por daño</translation>
    </message>
    <message>
        <source>Tolerable risk</source>
        <translation>Riesgo tolerable</translation>
    </message>
    <message>
        <source>Direct risk</source>
        <translation>Riesgo directo</translation>
    </message>
    <message>
        <source>Copper or fibre</source>
        <translation>Cobre o fibra</translation>
    </message>
    <message>
        <source>Service state</source>
        <translation>Estado de servicio</translation>
    </message>
    <message>
        <source>Node at the start</source>
        <translation>Nodo inicial</translation>
    </message>
    <message>
        <source>Node at the end</source>
        <translation>Nodo final</translation>
    </message>
    <message>
        <source>Node</source>
        <translation>Nodo</translation>
    </message>
    <message>
        <source>per km² a year</source>
        <translation>por km² y año</translation>
    </message>
    <message>
        <source>per km² a day</source>
        <translation>por km² y día</translation>
    </message>
    <message>
        <source>thunderstorm days a year</source>
        <translation>días de tormenta al año</translation>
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
        <translation>S/m (conductividad)</translation>
    </message>
    <message>
        <source>mS/m (conductivity)</source>
        <translation>mS/m (conductividad)</translation>
    </message>
    <message>
        <source>as in the standard</source>
        <translation>según la norma</translation>
    </message>
    <message>
        <source>cautious</source>
        <translation>prudente</translation>
    </message>
    <message>
        <source>cheapest</source>
        <translation>la más barata</translation>
    </message>
    <message>
        <source>the line&apos;s mean</source>
        <translation>la media de la línea</translation>
    </message>
    <message>
        <source>each section&apos;s own</source>
        <translation>el de cada sección</translation>
    </message>
    <message>
        <source>GraceTHD</source>
        <translation>GraceTHD</translation>
    </message>
    <message>
        <source>aerial</source>
        <translation>aéreo</translation>
    </message>
    <message>
        <source>buried</source>
        <translation>enterrado</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguno</translation>
    </message>
    <message>
        <source>lead</source>
        <translation>plomo</translation>
    </message>
    <message>
        <source>aluminium</source>
        <translation>aluminio</translation>
    </message>
    <message>
        <source>paper</source>
        <translation>papel</translation>
    </message>
    <message>
        <source>plastic</source>
        <translation>plástico</translation>
    </message>
    <message>
        <source>rural</source>
        <translation>rural</translation>
    </message>
    <message>
        <source>suburban</source>
        <translation>suburbano</translation>
    </message>
    <message>
        <source>urban</source>
        <translation>urbano</translation>
    </message>
    <message>
        <source>high-rise</source>
        <translation>edificios altos</translation>
    </message>
    <message>
        <source>exchange</source>
        <translation>central</translation>
    </message>
    <message>
        <source>remote unit</source>
        <translation>unidad remota</translation>
    </message>
    <message>
        <source>subscriber</source>
        <translation>abonado</translation>
    </message>
    <message>
        <source>joint</source>
        <translation>empalme</translation>
    </message>
    <message>
        <source>no</source>
        <translation>no</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>sí</translation>
    </message>
    <message>
        <source>copper</source>
        <translation>cobre</translation>
    </message>
    <message>
        <source>fibre</source>
        <translation>fibra</translation>
    </message>
    <message>
        <source>other</source>
        <translation>otro</translation>
    </message>
    <message>
        <source>in service</source>
        <translation>en servicio</translation>
    </message>
    <message>
        <source>abandoned</source>
        <translation>abandonado</translation>
    </message>
    <message>
        <source>planned</source>
        <translation>proyectado</translation>
    </message>
    <message>
        <source>hexagons</source>
        <translation>hexágonos</translation>
    </message>
    <message>
        <source>my own zones</source>
        <translation>mis propias zonas</translation>
    </message>
    <message>
        <source>inside</source>
        <translation>dentro</translation>
    </message>
    <message>
        <source>outside</source>
        <translation>fuera</translation>
    </message>
    <message>
        <source>Not joined to an exchange: close the gap</source>
        <translation>Sin unir a una central: cierre el hueco</translation>
    </message>
    <message>
        <source>No exchange: place or name one</source>
        <translation>Sin central: sitúe o nombre una</translation>
    </message>
    <message>
        <source>Parts that nearly touch: join them, or place an exchange</source>
        <translation>Partes que casi se tocan: únalas o sitúe una central</translation>
    </message>
    <message>
        <source>Left out on a guess: confirm the field</source>
        <translation>Omitido por una conjetura: confirme el campo</translation>
    </message>
    <message>
        <source>A field that may matter: choose it, or rule it out</source>
        <translation>Un campo que puede importar: elíjalo o descártelo</translation>
    </message>
    <message>
        <source>A layer that was not read: choose it, or rule it out</source>
        <translation>Una capa sin leer: elíjala o descártela</translation>
    </message>
    <message>
        <source>A warning while reading: check the file</source>
        <translation>Un aviso al leer: revise el archivo</translation>
    </message>
    <message>
        <source>An implausible value: correct it</source>
        <translation>Un valor inverosímil: corríjalo</translation>
    </message>
    <message>
        <source>A site far from any cable: move it, or draw its drop</source>
        <translation>Un sitio lejos de todo cable: muévalo o dibuje su acometida</translation>
    </message>
    <message>
        <source>A subscriber at its exchange: draw its cable</source>
        <translation>Un abonado en su central: dibuje su cable</translation>
    </message>
    <message>
        <source>A word that is not understood: say what it means</source>
        <translation>Una palabra que no se entiende: diga qué significa</translation>
    </message>
    <message>
        <source>A number that cannot be read: correct it</source>
        <translation>Un número ilegible: corríjalo</translation>
    </message>
    <message>
        <source>A faulty shape: redraw it</source>
        <translation>Una geometría defectuosa: vuelva a dibujarla</translation>
    </message>
    <message>
        <source>No shape: draw or delete it</source>
        <translation>Sin geometría: dibújela o borre el objeto</translation>
    </message>
    <message>
        <source>A cable drawn twice: delete one</source>
        <translation>Un cable dibujado dos veces: borre uno</translation>
    </message>
    <message>
        <source>A repeated name: give each its own</source>
        <translation>Un nombre repetido: dé a cada uno el suyo</translation>
    </message>
    <message>
        <source>A stored length far from the drawn one: check it</source>
        <translation>Una longitud registrada muy distinta de la dibujada: revísela</translation>
    </message>
    <message>
        <source>A guessed code page: check the accents</source>
        <translation>Una codificación supuesta: revise los acentos</translation>
    </message>
    <message>
        <source>A node that leads nowhere: check its name</source>
        <translation>Un nodo que no lleva a ninguna parte: revise su nombre</translation>
    </message>
    <message>
        <source>A stand-in for a node&apos;s name: name the node</source>
        <translation>Un nombre de nodo provisional: nombre el nodo</translation>
    </message>
    <message>
        <source>A cable from a node to itself: correct its ends</source>
        <translation>Un cable de un nodo a sí mismo: corrija sus extremos</translation>
    </message>
    <message>
        <source>A site far from its node: move it</source>
        <translation>Un sitio lejos de su nodo: muévalo</translation>
    </message>
    <message>
        <source>Cables of one node that lie apart: check their ends</source>
        <translation>Cables de un mismo nodo separados: revise sus extremos</translation>
    </message>
    <message>
        <source>An unlikely flash density: check its unit</source>
        <translation>Una densidad de rayos improbable: revise su unidad</translation>
    </message>
    <message>
        <source>An unlikely resistivity: check its unit</source>
        <translation>Una resistividad improbable: revise su unidad</translation>
    </message>
    <message>
        <source>Lines on a faulty feature: correct the feature</source>
        <translation>Líneas sobre un objeto defectuoso: corrija el objeto</translation>
    </message>
    <message>
        <source>No lightning or soil data: cover the place</source>
        <translation>Sin datos de rayos o de suelo: cubra el lugar</translation>
    </message>
    <message>
        <source>Direct strikes use up the limit: protect against them</source>
        <translation>Los impactos directos agotan el límite: protéjase de ellos</translation>
    </message>
    <message>
        <source>An assumed exchange: place the real one</source>
        <translation>Una central supuesta: sitúe la real</translation>
    </message>
    <message>
        <source>Taken to be aerial: fill in the laying</source>
        <translation>Se supone aéreo: rellene el tendido</translation>
    </message>
    <message>
        <source>Taken to be unshielded: fill in the shield</source>
        <translation>Se supone sin pantalla: rellene la pantalla</translation>
    </message>
    <message>
        <source>An assumed insulation: fill it in</source>
        <translation>Un aislamiento supuesto: rellénelo</translation>
    </message>
    <message>
        <source>Taken to be rural: fill in the surroundings</source>
        <translation>Se supone rural: rellene el entorno</translation>
    </message>
    <message>
        <source>An assumed shield resistance: fill in pairs and gauge</source>
        <translation>Una resistencia de pantalla supuesta: rellene pares y calibre</translation>
    </message>
    <message>
        <source>An assumed kind of site: fill it in</source>
        <translation>Un tipo de sitio supuesto: rellénelo</translation>
    </message>
    <message>
        <source>An SPD with no earth: fill in the earth</source>
        <translation>Un DPS sin tierra: rellene la tierra</translation>
    </message>
    <message>
        <source>A cable thinner than the table&apos;s: give its shield resistance</source>
        <translation>Un cable más fino que los de la tabla: indique la resistencia de su pantalla</translation>
    </message>
    <message>
        <source>A shield beyond the formula&apos;s range: check its resistance</source>
        <translation>Una pantalla fuera del rango de la fórmula: revise su resistencia</translation>
    </message>
    <message>
        <source>A gap in the shield: make it continuous</source>
        <translation>Un corte en la pantalla: hágala continua</translation>
    </message>
    <message>
        <source>A line under 200 m: take its figure as rough</source>
        <translation>Una línea de menos de 200 m: tome su cifra como aproximada</translation>
    </message>
    <message>
        <source>A loop: remove the cable if it is a fault</source>
        <translation>Un bucle: quite el cable si es un error</translation>
    </message>
    <message>
        <source>A hole in the lightning or soil data: fill it</source>
        <translation>Un hueco en los datos de rayos o de suelo: rellénelo</translation>
    </message>
    <message>
        <source>A hole filled by your number: check that it suits</source>
        <translation>Un hueco rellenado con su número: compruebe que es adecuado</translation>
    </message>
    <message>
        <source>An earth of 0 Ω: empty it if there is none</source>
        <translation>Una tierra de 0 Ω: vacíe el campo si no la hay</translation>
    </message>
    <message>
        <source>An assumed drop: draw the real one</source>
        <translation>Una acometida supuesta: dibuje la real</translation>
    </message>
    <message>
        <source>An open route: name the cables&apos; nodes</source>
        <translation>Una ruta abierta: nombre los nodos de los cables</translation>
    </message>
    <message>
        <source>A route in doubt: mend the fault on it</source>
        <translation>Una ruta dudosa: corrija el fallo que contiene</translation>
    </message>
    <message>
        <source>No equipment at the line&apos;s end: give its withstand voltage</source>
        <translation>Sin equipo al final de la línea: indique su tensión soportada</translation>
    </message>
    <message>
        <source>No equipment at the exchange: give its withstand voltage</source>
        <translation>Sin equipo en la central: indique su tensión soportada</translation>
    </message>
    <message>
        <source>Passes on one reading only: treat it as exceeding</source>
        <translation>Cumple solo en una lectura: trátela como excedida</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Guardar como</translation>
    </message>
    <message>
        <source>plan</source>
        <translation>plan</translation>
    </message>
    <message>
        <source>Soil resistivity (Ω·m): only if both ends are earthed</source>
        <translation>Resistividad del suelo (Ω·m): solo si ambos extremos están a tierra</translation>
    </message>
    <message>
        <source>Heatmap</source>
        <translation>Mapa de calor</translation>
    </message>
    <message>
        <source>Risk by zone</source>
        <translation>Riesgo por zona</translation>
    </message>
    <message>
        <source>Longest unprotected line</source>
        <translation>Línea sin protección más larga</translation>
    </message>
    <message>
        <source>Compare with the run before, or with a file</source>
        <translation>Comparar con el cálculo anterior o con un archivo</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Informe</translation>
    </message>
    <message>
        <source>Flagged lines as a spreadsheet</source>
        <translation>Líneas señaladas en hoja de cálculo</translation>
    </message>
    <message>
        <source>Problems as a spreadsheet</source>
        <translation>Problemas en hoja de cálculo</translation>
    </message>
    <message>
        <source>Stroke: drop one on the map</source>
        <translation>Rayo: situar uno en el mapa</translation>
    </message>
    <message>
        <source>Stroke: replay a storm</source>
        <translation>Rayo: reproducir una tormenta</translation>
    </message>
    <message>
        <source>Stroke: years of them, against K.46</source>
        <translation>Rayo: años de ellos, frente a K.46</translation>
    </message>
    <message>
        <source>Shielding: guard wire</source>
        <translation>Apantallamiento: hilo de guarda</translation>
    </message>
    <message>
        <source>Shielding: tubular tower</source>
        <translation>Apantallamiento: torre tubular</translation>
    </message>
    <message>
        <source>Shielding: three-legged tower</source>
        <translation>Apantallamiento: torre de tres patas</translation>
    </message>
    <message>
        <source>Shielding: four-legged tower</source>
        <translation>Apantallamiento: torre de cuatro patas</translation>
    </message>
    <message>
        <source>Shielding: ladder tray</source>
        <translation>Apantallamiento: bandeja de escalera</translation>
    </message>
    <message>
        <source>Shielding: refraction at an earth</source>
        <translation>Apantallamiento: refracción en una tierra</translation>
    </message>
    <message>
        <source>Shielding: cable shield</source>
        <translation>Apantallamiento: pantalla del cable</translation>
    </message>
    <message>
        <source>Shielding: geometric mean radius</source>
        <translation>Apantallamiento: radio medio geométrico</translation>
    </message>
    <message>
        <source>Shielding: any arrangement</source>
        <translation>Apantallamiento: cualquier disposición</translation>
    </message>
    <message>
        <source>Shielding: on the map</source>
        <translation>Apantallamiento: en el mapa</translation>
    </message>
    <message>
        <source>Short link: one strike</source>
        <translation>Enlace corto: un impacto</translation>
    </message>
    <message>
        <source>Short link: on the map</source>
        <translation>Enlace corto: en el mapa</translation>
    </message>
    <message>
        <source>Sheath: one case</source>
        <translation>Cubierta: un caso</translation>
    </message>
    <message>
        <source>Sheath: on the map, beside a power line</source>
        <translation>Cubierta: en el mapa, junto a una línea eléctrica</translation>
    </message>
    <message>
        <source>shielded</source>
        <translation>pantalla</translation>
    </message>
    <message>
        <source>bare</source>
        <translation>sin</translation>
    </message>
    <message>
        <source>earth</source>
        <translation>tierra</translation>
    </message>
    <message>
        <source>before</source>
        <translation>antes</translation>
    </message>
    <message>
        <source>share</source>
        <translation>parte</translation>
    </message>
    <message>
        <source>cautious reading</source>
        <translation>lectura prudente</translation>
    </message>
    <message>
        <source>Distance from the start (m)</source>
        <translation>Distancia desde el origen (m)</translation>
    </message>
    <message>
        <source>Risk a year</source>
        <translation>Riesgo anual</translation>
    </message>
    <message>
        <source>Not assessed</source>
        <translation>Sin evaluar</translation>
    </message>
    <message>
        <source>Lines cured</source>
        <translation>Líneas corregidas</translation>
    </message>
    <message>
        <source>Money spent</source>
        <translation>Gasto</translation>
    </message>
    <message>
        <source>%1</source>
        <translation>%1</translation>
    </message>
    <message>
        <source>%1, as a grid</source>
        <translation>%1, como malla</translation>
    </message>
    <message>
        <source>%1, as a number</source>
        <translation>%1, como número</translation>
    </message>
    <message>
        <source>%1, as polygons</source>
        <translation>%1, como polígonos</translation>
    </message>
    <message>
        <source>A flash density of 0 is real: otherwise it counts as no data</source>
        <translation>Una densidad de 0 es real: si no, cuenta como sin datos</translation>
    </message>
    <message>
        <source>Accepted measures: their measure_id, separated by commas; the rest is planned around them</source>
        <translation>Medidas aceptadas: sus measure_id, separados por comas; el resto se planifica en torno a ellas</translation>
    </message>
    <message>
        <source>Angle θ (°): 0 for a link that points away from the strike</source>
        <translation>Ángulo θ (°): 0 para un enlace que se aleja del impacto</translation>
    </message>
    <message>
        <source>Armour of buried cables: a case file of sheath</source>
        <translation>Armadura de los cables enterrados: un archivo de caso de cubierta</translation>
    </message>
    <message>
        <source>Armoured sheath beside a power line</source>
        <translation>Cubierta armada junto a una línea eléctrica</translation>
    </message>
    <message>
        <source>Assess</source>
        <translation>Evaluar</translation>
    </message>
    <message>
        <source>Assess lightning risk (K.46)</source>
        <translation>Evaluar el riesgo de rayos (K.46)</translation>
    </message>
    <message>
        <source>Bar radius (mm)</source>
        <translation>Radio de la barra (mm)</translation>
    </message>
    <message>
        <source>Bar width (mm)</source>
        <translation>Ancho de la barra (mm)</translation>
    </message>
    <message>
        <source>Budget: cure as many lines as this sum allows</source>
        <translation>Presupuesto: corregir tantas líneas como permita esta suma</translation>
    </message>
    <message>
        <source>CRS of inputs that have none: such as EPSG:2154</source>
        <translation>SRC de los datos que no lo tienen: como EPSG:2154</translation>
    </message>
    <message>
        <source>Cable layers: their names, separated by commas; * and ? are wildcards</source>
        <translation>Capas de cables: sus nombres, separados por comas; * y ? son comodines</translation>
    </message>
    <message>
        <source>Cable radius (mm): or a bundle&apos;s geometric mean radius</source>
        <translation>Radio del cable (mm): o radio medio geométrico de un haz</translation>
    </message>
    <message>
        <source>Cables: a file, folder, archive or database, which may hold the sites too</source>
        <translation>Cables: un archivo, carpeta, comprimido o base de datos, que puede contener también los sitios</translation>
    </message>
    <message>
        <source>Case: the cable, its earths and its exposure</source>
        <translation>Caso: el cable, sus tierras y su exposición</translation>
    </message>
    <message>
        <source>Cell size for data in degrees: that of the counts, or 0.1, if not given</source>
        <translation>Tamaño de celda para datos en grados: por defecto el de los recuentos, o 0,1</translation>
    </message>
    <message>
        <source>Cell size for projected data (m): that of the counts, or 10,000, if not given</source>
        <translation>Tamaño de celda para datos proyectados (m): por defecto el de los recuentos, o 10 000</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Cambios</translation>
    </message>
    <message>
        <source>Chooses SPDs, earths, and stretches to bury or shield, so that every line is within R_Ti on both readings at the least total cost, and gives a cost that no plan can beat. The plan is checked by a full reassessment. It holds the measures, a bill of materials, and the protected cables and sites, which assess can read. The default prices are illustrative.</source>
        <translation>Elige DPS, tierras y tramos que enterrar o apantallar para que cada línea quede dentro de R_Ti en ambas lecturas al menor coste total, y da un coste que ningún plan puede mejorar. El plan se comprueba con una reevaluación completa. Contiene las medidas, una lista de materiales y los cables y sitios protegidos, que assess puede leer. Los precios por defecto son ilustrativos.</translation>
    </message>
    <message>
        <source>Code page of text that states none: such as CP1250; detected if not given</source>
        <translation>Codificación del texto que no la declara: como CP1250; se detecta por defecto</translation>
    </message>
    <message>
        <source>Companion methods</source>
        <translation>Métodos complementarios</translation>
    </message>
    <message>
        <source>Compare two results</source>
        <translation>Comparar dos resultados</translation>
    </message>
    <message>
        <source>Conductors: a file of them, for solve and gmr</source>
        <translation>Conductores: un archivo que los describe, para solve y gmr</translation>
    </message>
    <message>
        <source>Cost of a metre of shielded cable: the default is illustrative</source>
        <translation>Coste de un metro de cable apantallado: el valor por defecto es ilustrativo</translation>
    </message>
    <message>
        <source>Cost of a site visit: the default is illustrative</source>
        <translation>Coste de una visita: el valor por defecto es ilustrativo</translation>
    </message>
    <message>
        <source>Cost of an SPD for each pair: the default is illustrative</source>
        <translation>Coste de un DPS por par: el valor por defecto es ilustrativo</translation>
    </message>
    <message>
        <source>Cost of an earth: the default is illustrative</source>
        <translation>Coste de una tierra: el valor por defecto es ilustrativo</translation>
    </message>
    <message>
        <source>Cost of burying a metre: the default is illustrative</source>
        <translation>Coste de enterrar un metro: el valor por defecto es ilustrativo</translation>
    </message>
    <message>
        <source>Cost of one damage: gives each measure&apos;s saving and payback time</source>
        <translation>Coste de un daño: da el ahorro y el plazo de amortización de cada medida</translation>
    </message>
    <message>
        <source>Count field: found by its name if not given</source>
        <translation>Campo del recuento: por defecto se busca por su nombre</translation>
    </message>
    <message>
        <source>Count planned cables and sites in</source>
        <translation>Contar los cables y sitios proyectados</translation>
    </message>
    <message>
        <source>Currency of the prices: such as EUR</source>
        <translation>Moneda de los precios: como EUR</translation>
    </message>
    <message>
        <source>Current of the stroke (kA)</source>
        <translation>Corriente del rayo (kA)</translation>
    </message>
    <message>
        <source>Cuts each line of a cable map into sections, samples flash density and soil resistivity along it, and applies ITU-T K.46. Writes a styled GeoPackage that shows which lines exceed the tolerable risk, and why. Only the cables&apos; geometry is required; each assumption is listed in the layer problems.</source>
        <translation>Divide cada línea de un mapa de cables en secciones, muestrea la densidad de rayos y la resistividad del suelo, y aplica la UIT-T K.46. Escribe un GeoPackage con estilo que muestra qué líneas exceden el riesgo tolerable y por qué. Solo hace falta la geometría de los cables; cada supuesto figura en la capa problems.</translation>
    </message>
    <message>
        <source>Derives the e.m.f. along each line from the two geometries, the inducing current and the soil, solves the line&apos;s sheath, and maps its voltage and current against your limits. A case file gives buried shielded cables a steel armour; without one, the shield is linear.</source>
        <translation>Deduce la f.e.m. a lo largo de cada línea a partir de las dos geometrías, la corriente inductora y el suelo, resuelve la cubierta de la línea y representa su tensión y corriente frente a sus límites. Un archivo de caso da armadura de acero a los cables apantallados enterrados; sin él, la pantalla es lineal.</translation>
    </message>
    <message>
        <source>Diameter of the wire (mm)</source>
        <translation>Diámetro del hilo (mm)</translation>
    </message>
    <message>
        <source>Distance S (m): from the strike to the link&apos;s near end</source>
        <translation>Distancia S (m): del impacto al extremo cercano del enlace</translation>
    </message>
    <message>
        <source>Distance d (mm): from the cable to a wire or tube, or from a leg to the tower&apos;s axis</source>
        <translation>Distancia d (mm): del cable a un hilo o tubo, o de una pata al eje de la torre</translation>
    </message>
    <message>
        <source>Divide by</source>
        <translation>Dividir por</translation>
    </message>
    <message>
        <source>Earlier result</source>
        <translation>Resultado anterior</translation>
    </message>
    <message>
        <source>Earth (Ω): none if not given</source>
        <translation>Tierra (Ω): ninguna por defecto</translation>
    </message>
    <message>
        <source>Earth assumed for an SPD that has none (Ω)</source>
        <translation>Tierra supuesta para un DPS que no la tiene (Ω)</translation>
    </message>
    <message>
        <source>Environment</source>
        <translation>Entorno</translation>
    </message>
    <message>
        <source>Environment band: its number, or mean</source>
        <translation>Banda del entorno: su número, o mean</translation>
    </message>
    <message>
        <source>Environment field: of the polygons</source>
        <translation>Campo del entorno: el de los polígonos</translation>
    </message>
    <message>
        <source>Environment variable: of a NetCDF file that has several</source>
        <translation>Variable del entorno: de un archivo NetCDF que tiene varias</translation>
    </message>
    <message>
        <source>Environment: polygons or a classified grid, for cables that state none</source>
        <translation>Entorno: polígonos o una malla clasificada, para los cables que no lo indican</translation>
    </message>
    <message>
        <source>Exchange to add: X,Y in the cables&apos; CRS</source>
        <translation>Central que añadir: X,Y en el SRC de los cables</translation>
    </message>
    <message>
        <source>Exchanges&apos; equipment (kV): such as 1.5, for exchanges and remotes that state no withstand voltage; only the cable counts if not given</source>
        <translation>Equipo de las centrales (kV): como 1,5, para centrales y remotas sin tensión soportada; por defecto solo cuenta el cable</translation>
    </message>
    <message>
        <source>Explain a line</source>
        <translation>Explicar una línea</translation>
    </message>
    <message>
        <source>Exponent a of the wave (1/s)</source>
        <translation>Exponente a de la onda (1/s)</translation>
    </message>
    <message>
        <source>Exponent b of the wave (1/s)</source>
        <translation>Exponente b de la onda (1/s)</translation>
    </message>
    <message>
        <source>Fail unless all the plant is assessed and every line is ok</source>
        <translation>Fallar salvo que toda la red se evalúe y cada línea cumpla</translation>
    </message>
    <message>
        <source>Farthest a site may be from its cable (m)</source>
        <translation>Distancia máxima de un sitio a su cable (m)</translation>
    </message>
    <message>
        <source>Farthest stroke that counts (km)</source>
        <translation>Rayo más lejano que cuenta (km)</translation>
    </message>
    <message>
        <source>Field components: vertical or horizontal; both if not given</source>
        <translation>Componentes del campo: vertical u horizontal; ambas por defecto</translation>
    </message>
    <message>
        <source>Field terms: any of static, induction and radiation, separated by commas; all if not given</source>
        <translation>Términos del campo: static, induction o radiation, separados por comas; todos por defecto</translation>
    </message>
    <message>
        <source>Field that names them: name, zone or id if not given</source>
        <translation>Campo que las nombra: por defecto name, zone o id</translation>
    </message>
    <message>
        <source>Figure: the sketch or plot, as SVG</source>
        <translation>Figura: el croquis o el gráfico, en SVG</translation>
    </message>
    <message>
        <source>Flash density band: its number, or mean</source>
        <translation>Banda de la densidad: su número, o mean</translation>
    </message>
    <message>
        <source>Flash density factor: such as the share of flashes that reach the ground</source>
        <translation>Factor de la densidad: como la parte de los rayos que llega al suelo</translation>
    </message>
    <message>
        <source>Flash density field: of the polygons, or else of the cables</source>
        <translation>Campo de la densidad: el de los polígonos o, si no, de los cables</translation>
    </message>
    <message>
        <source>Flash density uncertainty factor: a geometric standard deviation</source>
        <translation>Factor de incertidumbre de la densidad: una desviación típica geométrica</translation>
    </message>
    <message>
        <source>Flash density unit: flashes per km² a year or a day, or thunderstorm days a year; the grid&apos;s own if it states one</source>
        <translation>Unidad de la densidad: rayos por km² y año o día, o días de tormenta al año; la de la malla si la indica</translation>
    </message>
    <message>
        <source>Flash density variable: of a NetCDF file that has several</source>
        <translation>Variable de la densidad: de un archivo NetCDF que tiene varias</translation>
    </message>
    <message>
        <source>Flash density where there is no data (per km² a year)</source>
        <translation>Densidad donde no hay datos (por km² y año)</translation>
    </message>
    <message>
        <source>For land with no plant yet, maps the longest unprotected, unshielded line that stays within R_Ti (K.46 Appendix III), on the finer of the two grids. With two numbers and no output, it gives the one length.</source>
        <translation>Para un terreno aún sin red, representa la línea más larga sin protección ni pantalla que queda dentro de R_Ti (K.46, apéndice III), en la más fina de las dos mallas. Con dos números y sin salida, da esa única longitud.</translation>
    </message>
    <message>
        <source>Forbidden measures: any of spd, earth, joint, bury and shield, separated by commas</source>
        <translation>Medidas prohibidas: spd, earth, joint, bury o shield, separadas por comas</translation>
    </message>
    <message>
        <source>Forbidden places: ids of sites, cables or new joints, separated by commas</source>
        <translation>Lugares prohibidos: identificadores de sitios, cables o empalmes nuevos, separados por comas</translation>
    </message>
    <message>
        <source>Frequency (Hz): such as 16.7, 50 or 60</source>
        <translation>Frecuencia (Hz): como 16,7, 50 o 60</translation>
    </message>
    <message>
        <source>Further cable layers</source>
        <translation>Más capas de cables</translation>
    </message>
    <message>
        <source>Further cost of an earth for each Ω·m: the default is illustrative</source>
        <translation>Coste adicional de una tierra por Ω·m: el valor por defecto es ilustrativo</translation>
    </message>
    <message>
        <source>Further site layers</source>
        <translation>Más capas de sitios</translation>
    </message>
    <message>
        <source>Fuse rating (A²s)</source>
        <translation>Capacidad del fusible (A²s)</translation>
    </message>
    <message>
        <source>G_TERM: the share of the stroke&apos;s current that passes through the earths</source>
        <translation>G_TERM: la parte de la corriente del rayo que pasa por las tierras</translation>
    </message>
    <message>
        <source>Gives a line&apos;s worksheet: each section, node and factor with the clause of K.46 that it comes from, so that the verdict can be redone by hand. It needs only the result.</source>
        <translation>Da la hoja de cálculo de una línea: cada sección, nodo y factor con la cláusula de K.46 de la que procede, para rehacer el veredicto a mano. Solo necesita el resultado.</translation>
    </message>
    <message>
        <source>Gives the induced voltage, ground potential rise, current and I²t that a nearby strike causes on a link between buildings, at the worst, middle and best angles, with verdicts on its isolation and fuse. Given a network, it maps the zone around each short link where a strike does damage, and the events a year.</source>
        <translation>Da la tensión inducida, la elevación del potencial de tierra, la corriente y el I²t que un impacto cercano causa en un enlace entre edificios, en los ángulos peor, medio y mejor, con veredictos sobre su aislamiento y su fusible. Con una red, representa la zona en torno a cada enlace corto donde un impacto causa daño, y los sucesos al año.</translation>
    </message>
    <message>
        <source>Gives the share of a lightning current that a cable carries beside a guard wire, on a tower or in a tray, both by ITU-T K.101&apos;s equation and as solved. Other kinds give the refraction at an earth, a cable shield&apos;s factor, a geometric mean radius, and the shares in any arrangement. The kind map reads the dimensions from the fields of cables and sites.</source>
        <translation>Da la parte de una corriente de rayo que lleva un cable junto a un hilo de guarda, en una torre o en una bandeja, por la ecuación de la UIT-T K.101 y resuelta. Otros tipos dan la refracción en una tierra, el factor de una pantalla, un radio medio geométrico y las partes en cualquier disposición. El tipo map lee las dimensiones de los campos de cables y sitios.</translation>
    </message>
    <message>
        <source>Ground flash density: a number, a grid or polygons</source>
        <translation>Densidad de rayos a tierra: un número, una malla o polígonos</translation>
    </message>
    <message>
        <source>Guard wire radius (mm)</source>
        <translation>Radio del hilo de guarda (mm)</translation>
    </message>
    <message>
        <source>Hazard: the line&apos;s means, or each section&apos;s own</source>
        <translation>Amenaza: las medias de la línea, o la de cada sección</translation>
    </message>
    <message>
        <source>Height h of the loop (m)</source>
        <translation>Altura h del bucle (m)</translation>
    </message>
    <message>
        <source>Height of aerial cables (m)</source>
        <translation>Altura de los cables aéreos (m)</translation>
    </message>
    <message>
        <source>Height of the channel (km)</source>
        <translation>Altura del canal (km)</translation>
    </message>
    <message>
        <source>Height of the source (m)</source>
        <translation>Altura de la fuente (m)</translation>
    </message>
    <message>
        <source>Height of the wire (m)</source>
        <translation>Altura del hilo (m)</translation>
    </message>
    <message>
        <source>Hexagon width (m): to suit the region if not given</source>
        <translation>Ancho de los hexágonos (m): por defecto según la región</translation>
    </message>
    <message>
        <source>Inducing current (A): the part that returns through the earth</source>
        <translation>Corriente inductora (A): la parte que retorna por tierra</translation>
    </message>
    <message>
        <source>Inductance of the loop (µH): from its size if not given</source>
        <translation>Inductancia del bucle (µH): por defecto según su tamaño</translation>
    </message>
    <message>
        <source>Induction from a power line or railway</source>
        <translation>Inducción de una línea eléctrica o un ferrocarril</translation>
    </message>
    <message>
        <source>Inspect a cable map</source>
        <translation>Inspeccionar un mapa de cables</translation>
    </message>
    <message>
        <source>Installation</source>
        <translation>Tendido</translation>
    </message>
    <message>
        <source>Isolation voltage (kV)</source>
        <translation>Tensión de aislamiento (kV)</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Later result</source>
        <translation>Resultado posterior</translation>
    </message>
    <message>
        <source>Leakage of a buried shield (S/km): 0 under a plastic jacket</source>
        <translation>Fuga de una pantalla enterrada (S/km): 0 bajo cubierta de plástico</translation>
    </message>
    <message>
        <source>Leg radius (mm)</source>
        <translation>Radio de la pata (mm)</translation>
    </message>
    <message>
        <source>Length (km)</source>
        <translation>Longitud (km)</translation>
    </message>
    <message>
        <source>Length of a cell (m): 10, or less for a front under 3.3 µs, if not given</source>
        <translation>Longitud de una celda (m): por defecto 10, o menos para un frente de menos de 3,3 µs</translation>
    </message>
    <message>
        <source>Line: its line_id</source>
        <translation>Línea: su line_id</translation>
    </message>
    <message>
        <source>List the problems of the input, in place of the flagged lines</source>
        <translation>Listar los problemas de los datos, en lugar de las líneas señaladas</translation>
    </message>
    <message>
        <source>Lists a map&apos;s layers, and shows which fields and values are recognised, what would be assumed, and the faults of the topology, with likely exchanges and snapping distances. It can write its findings as a settings file to edit.</source>
        <translation>Enumera las capas de un mapa y muestra los campos y valores reconocidos, lo que se supondría y los fallos de topología, con las centrales y distancias de ajuste probables. Puede escribir sus hallazgos en un archivo de ajustes para editar.</translation>
    </message>
    <message>
        <source>Load to earth at each start and end (Ω): open if not given</source>
        <translation>Carga a tierra en cada extremo (Ω): abierta por defecto</translation>
    </message>
    <message>
        <source>Longest drop that is assumed to a subscriber (m): 0 assumes none</source>
        <translation>Acometida más larga que se supone a un abonado (m): 0 no supone ninguna</translation>
    </message>
    <message>
        <source>Longest line to map (m)</source>
        <translation>Línea más larga que representar (m)</translation>
    </message>
    <message>
        <source>Longest section (m): longer ones are divided equally</source>
        <translation>Sección más larga (m): las mayores se dividen en partes iguales</translation>
    </message>
    <message>
        <source>Loss L_i for each damage</source>
        <translation>Pérdida L_i por daño</translation>
    </message>
    <message>
        <source>Make a flash-density grid</source>
        <translation>Crear una malla de densidad de rayos</translation>
    </message>
    <message>
        <source>Makes a grid of flashes per km² a year from stroke points, or from counts at cell centres, and the period observed. Each cell is divided by its true area. The grid covers the data&apos;s bounding box, where a cell with no lightning is 0, so use it only inside the area that was observed.</source>
        <translation>Crea una malla de rayos por km² y año a partir de puntos de impacto, o de recuentos en centros de celda, y del periodo observado. Cada celda se divide por su área real. La malla cubre la extensión de los datos, donde una celda sin rayos vale 0: úsela solo dentro del área observada.</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Mapa</translation>
    </message>
    <message>
        <source>Map and report</source>
        <translation>Mapas e informes</translation>
    </message>
    <message>
        <source>Matches the lines of two results by line_id, and tells which changed verdict, got better or worse, are new or are gone. With an output, it also writes them as a styled layer. A plan counts as a result.</source>
        <translation>Empareja las líneas de dos resultados por line_id e indica cuáles cambiaron de veredicto, mejoraron o empeoraron, son nuevas o desaparecieron. Con una salida, también las escribe como capa con estilo. Un plan cuenta como resultado.</translation>
    </message>
    <message>
        <source>Median of the random currents (kA)</source>
        <translation>Mediana de las corrientes aleatorias (kA)</translation>
    </message>
    <message>
        <source>Merge the parts of a divided run</source>
        <translation>Unir las partes de un cálculo dividido</translation>
    </message>
    <message>
        <source>Nearby strike on a short link</source>
        <translation>Impacto cercano a un enlace corto</translation>
    </message>
    <message>
        <source>Offset s (mm): from the cable to the nearest leg, or to either bar of a tray</source>
        <translation>Separación s (mm): del cable a la pata más cercana, o a una barra de la bandeja</translation>
    </message>
    <message>
        <source>One stroke at: X,Y in the network&apos;s CRS</source>
        <translation>Un rayo en: X,Y en el SRC de la red</translation>
    </message>
    <message>
        <source>Only this line: its line_id</source>
        <translation>Solo esta línea: su line_id</translation>
    </message>
    <message>
        <source>Or a storm: strokes with their position, time and peak current</source>
        <translation>O una tormenta: rayos con su posición, hora y corriente de pico</translation>
    </message>
    <message>
        <source>Or bar height (mm)</source>
        <translation>O altura de la barra (mm)</translation>
    </message>
    <message>
        <source>Or its field: current_a if not given</source>
        <translation>O su campo: current_a por defecto</translation>
    </message>
    <message>
        <source>Or years of random strokes: around one line</source>
        <translation>O años de rayos aleatorios: en torno a una línea</translation>
    </message>
    <message>
        <source>Or your own polygons</source>
        <translation>O sus propios polígonos</translation>
    </message>
    <message>
        <source>Part: K/N assesses the K-th of N shares of the exchange areas</source>
        <translation>Parte: K/N evalúa la K-ésima de N porciones de las áreas de central</translation>
    </message>
    <message>
        <source>Parts: the result of each</source>
        <translation>Partes: el resultado de cada una</translation>
    </message>
    <message>
        <source>Peak current field: found by its name if not given</source>
        <translation>Campo de la corriente de pico: por defecto se busca por su nombre</translation>
    </message>
    <message>
        <source>Peak current of one stroke (kA)</source>
        <translation>Corriente de pico de un rayo (kA)</translation>
    </message>
    <message>
        <source>Perfect ground: instead of the resistivity</source>
        <translation>Suelo perfecto: en lugar de la resistividad</translation>
    </message>
    <message>
        <source>Period observed (days)</source>
        <translation>Periodo observado (días)</translation>
    </message>
    <message>
        <source>Period observed (years)</source>
        <translation>Periodo observado (años)</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Planificar</translation>
    </message>
    <message>
        <source>Plan the cheapest protection</source>
        <translation>Planificar la protección más barata</translation>
    </message>
    <message>
        <source>Position of the cable: outside a tube, or at the centre of legs, if not given</source>
        <translation>Posición del cable: por defecto fuera de un tubo, o en el centro de las patas</translation>
    </message>
    <message>
        <source>Power lines or railway</source>
        <translation>Líneas eléctricas o ferrocarril</translation>
    </message>
    <message>
        <source>Prepare</source>
        <translation>Preparar</translation>
    </message>
    <message>
        <source>Prints a result as a PDF, with a page for the whole network and one for each exchange area, the worst first. Each has a map, a legend, a scale bar and a summary.</source>
        <translation>Imprime un resultado en PDF, con una página para toda la red y una por área de central, la peor primero. Cada una tiene mapa, leyenda, escala y resumen.</translation>
    </message>
    <message>
        <source>Profile: ready settings for a standard data model</source>
        <translation>Perfil: ajustes listos para un modelo de datos estándar</translation>
    </message>
    <message>
        <source>Radius of the link&apos;s cable (mm)</source>
        <translation>Radio del cable del enlace (mm)</translation>
    </message>
    <message>
        <source>Radius of the sheaths (mm)</source>
        <translation>Radio de las cubiertas (mm)</translation>
    </message>
    <message>
        <source>Ranks hexagons, exchange areas or your own polygons by the lines that exceed in them. A line counts where it ends, so the totals over the zones equal those over the lines. Lines that could not be assessed are counted apart.</source>
        <translation>Ordena hexágonos, áreas de central o sus propios polígonos por las líneas que exceden en ellos. Una línea cuenta donde termina, así que los totales de las zonas igualan los de las líneas. Las líneas sin evaluar se cuentan aparte.</translation>
    </message>
    <message>
        <source>Reach</source>
        <translation>Alcance</translation>
    </message>
    <message>
        <source>Rejected measures: their measure_id, separated by commas</source>
        <translation>Medidas rechazadas: sus measure_id, separados por comas</translation>
    </message>
    <message>
        <source>Relative permittivity of lossy ground</source>
        <translation>Permitividad relativa del suelo con pérdidas</translation>
    </message>
    <message>
        <source>Replace the output if it exists</source>
        <translation>Sustituir la salida si existe</translation>
    </message>
    <message>
        <source>Resistance of a new or better earth (Ω)</source>
        <translation>Resistencia de una tierra nueva o mejorada (Ω)</translation>
    </message>
    <message>
        <source>Resistance of the loop (Ω)</source>
        <translation>Resistencia del bucle (Ω)</translation>
    </message>
    <message>
        <source>Resistivity band: its number, or mean</source>
        <translation>Banda de la resistividad: su número, o mean</translation>
    </message>
    <message>
        <source>Resistivity field: of the polygons, or else of the cables</source>
        <translation>Campo de la resistividad: el de los polígonos o, si no, de los cables</translation>
    </message>
    <message>
        <source>Resistivity uncertainty factor: a geometric standard deviation</source>
        <translation>Factor de incertidumbre de la resistividad: una desviación típica geométrica</translation>
    </message>
    <message>
        <source>Resistivity variable: of a NetCDF file that has several</source>
        <translation>Variable de la resistividad: de un archivo NetCDF que tiene varias</translation>
    </message>
    <message>
        <source>Resistivity where there is no data (Ω·m)</source>
        <translation>Resistividad donde no hay datos (Ω·m)</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Result of assess</source>
        <translation>Resultado de assess</translation>
    </message>
    <message>
        <source>Risk from direct strikes R_d: it is taken off R_T</source>
        <translation>Riesgo de impactos directos R_d: se resta de R_T</translation>
    </message>
    <message>
        <source>Risk heatmap</source>
        <translation>Mapa de calor del riesgo</translation>
    </message>
    <message>
        <source>Sectioning: whether the verdict follows the standard&apos;s reading, or the cautious one, which counts each short stretch as the cable that it is</source>
        <translation>Seccionado: si el veredicto sigue la lectura de la norma o la prudente, que cuenta cada tramo corto como el cable que es</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semilla</translation>
    </message>
    <message>
        <source>Settings file to edit</source>
        <translation>Archivo de ajustes para editar</translation>
    </message>
    <message>
        <source>Settings file: options, field and value mappings, and a cable catalogue</source>
        <translation>Archivo de ajustes: opciones, correspondencias de campos y valores, y catálogo de cables</translation>
    </message>
    <message>
        <source>Share by which a risk may differ and be unchanged</source>
        <translation>Diferencia relativa bajo la cual un riesgo no cambia</translation>
    </message>
    <message>
        <source>Share of lightning that was detected</source>
        <translation>Parte de los rayos que se detectó</translation>
    </message>
    <message>
        <source>Sheath current limit (A)</source>
        <translation>Límite de corriente de la cubierta (A)</translation>
    </message>
    <message>
        <source>Shield resistance (Ω/km)</source>
        <translation>Resistencia de la pantalla (Ω/km)</translation>
    </message>
    <message>
        <source>Shielding factors (K.101)</source>
        <translation>Factores de apantallamiento (K.101)</translation>
    </message>
    <message>
        <source>Simulate lightning strokes</source>
        <translation>Simular rayos</translation>
    </message>
    <message>
        <source>Simulates the surge that a nearby stroke induces on the mapped overhead plant, with its bends, branches, earths and SPDs, and maps the peak voltage against the withstand. It can replay a storm from a lightning-location export, or draw years of random strokes and set the outcome beside K.46&apos;s estimate.</source>
        <translation>Simula la sobretensión que un rayo cercano induce en la red aérea del mapa, con sus curvas, ramas, tierras y DPS, y representa la tensión de pico frente a la soportada. Puede reproducir una tormenta de una exportación de localización de rayos, o sortear años de rayos aleatorios y comparar con la estimación de K.46.</translation>
    </message>
    <message>
        <source>Site layers: their names, separated by commas; * and ? are wildcards; or none</source>
        <translation>Capas de sitios: sus nombres, separados por comas; * y ? son comodines; o none</translation>
    </message>
    <message>
        <source>Sites or nodes that are exchanges: their ids, separated by commas</source>
        <translation>Sitios o nodos que son centrales: sus identificadores, separados por comas</translation>
    </message>
    <message>
        <source>Sites: exchanges, remotes, subscribers and joints, if not in the network</source>
        <translation>Sitios: centrales, remotas, abonados y empalmes, si no están en la red</translation>
    </message>
    <message>
        <source>Soil resistivity: a number, a grid or polygons</source>
        <translation>Resistividad del suelo: un número, una malla o polígonos</translation>
    </message>
    <message>
        <source>Soil unit: Ω·m, Ω·cm, or conductivity in S/m or mS/m; the grid&apos;s own if it states one</source>
        <translation>Unidad del suelo: Ω·m, Ω·cm, o conductividad en S/m o mS/m; la de la malla si la indica</translation>
    </message>
    <message>
        <source>Solves the voltage and current along a steel-armoured sheath, whose impedance depends on its current, under a given e.m.f. and earthing. Gives the screening factors, and the e.m.f. that is left on the pairs. If the solution does not converge, there is no result.</source>
        <translation>Resuelve la tensión y la corriente a lo largo de una cubierta con armadura de acero, cuya impedancia depende de su corriente, con una f.e.m. y una puesta a tierra dadas. Da los factores de reducción y la f.e.m. que queda en los pares. Si la solución no converge, no hay resultado.</translation>
    </message>
    <message>
        <source>Speed of the return stroke (m/µs)</source>
        <translation>Velocidad de la descarga de retorno (m/µs)</translation>
    </message>
    <message>
        <source>Standard deviation of their logarithm</source>
        <translation>Desviación típica de su logaritmo</translation>
    </message>
    <message>
        <source>Steepness of the stroke (kA/µs)</source>
        <translation>Pendiente del rayo (kA/µs)</translation>
    </message>
    <message>
        <source>Step of the profile (km)</source>
        <translation>Paso del perfil (km)</translation>
    </message>
    <message>
        <source>Stored length field: in metres, to replace the drawn length</source>
        <translation>Campo de la longitud registrada: en metros, en lugar de la dibujada</translation>
    </message>
    <message>
        <source>Strategy: the least total cost, or the loop of K.46 Appendix II</source>
        <translation>Estrategia: el menor coste total, o el bucle del apéndice II de K.46</translation>
    </message>
    <message>
        <source>Stroke current to share (kA)</source>
        <translation>Corriente de rayo que repartir (kA)</translation>
    </message>
    <message>
        <source>Strokes in a flash: 1 if the rows are flashes</source>
        <translation>Descargas por rayo: 1 si las filas son rayos</translation>
    </message>
    <message>
        <source>Strokes, or counts at cell centres</source>
        <translation>Descargas, o recuentos en centros de celda</translation>
    </message>
    <message>
        <source>Subscribers&apos; equipment (kV): such as 1.5, for subscribers and free ends that state no withstand voltage; only the cable counts if not given</source>
        <translation>Equipo de los abonados (kV): como 1,5, para abonados y extremos libres sin tensión soportada; por defecto solo cuenta el cable</translation>
    </message>
    <message>
        <source>Surge impedance (Ω): 400 for aerial cable and 100 for buried</source>
        <translation>Impedancia de onda (Ω): 400 para cable aéreo y 100 para enterrado</translation>
    </message>
    <message>
        <source>Surge impedance after it (Ω): an open end if not given</source>
        <translation>Impedancia de onda tras ella (Ω): un extremo abierto por defecto</translation>
    </message>
    <message>
        <source>Surge impedance before the earth (Ω)</source>
        <translation>Impedancia de onda antes de la tierra (Ω)</translation>
    </message>
    <message>
        <source>Take this line alone: its line_id; the longest, for random strokes, if not given</source>
        <translation>Tomar solo esta línea: su line_id; por defecto la más larga, para rayos aleatorios</translation>
    </message>
    <message>
        <source>That current is: the wave&apos;s true peak, or the coefficient of its two exponentials</source>
        <translation>Esa corriente es: el pico real de la onda, o el coeficiente de sus dos exponenciales</translation>
    </message>
    <message>
        <source>Threads: all cores if not given</source>
        <translation>Hilos de ejecución: todos los núcleos por defecto</translation>
    </message>
    <message>
        <source>Time limit of the run (s): 10, or 0.5 for each exchange area, if not given</source>
        <translation>Tiempo límite del cálculo (s): por defecto 10, o 0,5 por área de central</translation>
    </message>
    <message>
        <source>Time simulated (µs): until the surge has passed if not given</source>
        <translation>Tiempo simulado (µs): por defecto hasta que pase la sobretensión</translation>
    </message>
    <message>
        <source>Time to half, of the others (µs)</source>
        <translation>Tiempo hasta la mitad, de las demás (µs)</translation>
    </message>
    <message>
        <source>Time to its peak (µs)</source>
        <translation>Tiempo hasta su pico (µs)</translation>
    </message>
    <message>
        <source>Time to zero, of a triangle (µs)</source>
        <translation>Tiempo hasta cero, de un triángulo (µs)</translation>
    </message>
    <message>
        <source>Tube radius (mm)</source>
        <translation>Radio del tubo (mm)</translation>
    </message>
    <message>
        <source>Unit of that field</source>
        <translation>Unidad de ese campo</translation>
    </message>
    <message>
        <source>Voltage at which an SPD clamps (V)</source>
        <translation>Tensión a la que limita un DPS (V)</translation>
    </message>
    <message>
        <source>Voltage limit (V)</source>
        <translation>Límite de tensión (V)</translation>
    </message>
    <message>
        <source>Waveform at: X,Y near a cable</source>
        <translation>Forma de onda en: X,Y cerca de un cable</translation>
    </message>
    <message>
        <source>Waveform of the current</source>
        <translation>Forma de onda de la corriente</translation>
    </message>
    <message>
        <source>Widest gap between cables that is closed (m)</source>
        <translation>Mayor hueco entre cables que se cierra (m)</translation>
    </message>
    <message>
        <source>Width W (m): between the link&apos;s ends</source>
        <translation>Ancho W (m): entre los extremos del enlace</translation>
    </message>
    <message>
        <source>Withstand voltage at the ends (kV)</source>
        <translation>Tensión soportada en los extremos (kV)</translation>
    </message>
    <message>
        <source>Work order of a plan: each place with its map, work, materials and lines</source>
        <translation>Orden de trabajo de un plan: cada lugar con su mapa, trabajo, materiales y líneas</translation>
    </message>
    <message>
        <source>Worst lines to give in full</source>
        <translation>Peores líneas que detallar</translation>
    </message>
    <message>
        <source>Writes a result or a plan as one HTML page that works offline and prints well: the verdict, a map, the worst lines with their worksheets, every assumption, and the settings. An output named .csv or .xlsx gets the list of flagged lines instead, or that of the problems; one named .gpkg, the pages for an atlas.</source>
        <translation>Escribe un resultado o un plan como una página HTML que funciona sin conexión y se imprime bien: el veredicto, un mapa, las peores líneas con sus hojas de cálculo, cada supuesto y los ajustes. Una salida .csv o .xlsx recibe en cambio la lista de líneas señaladas o la de problemas; una .gpkg, las páginas de un atlas.</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>Zonas</translation>
    </message>
    <message>
        <source>its id, or else where it is drawn</source>
        <translation>su identificador o, si no, donde está dibujado</translation>
    </message>
    <message>
        <source>joined where it is drawn</source>
        <translation>unido donde está dibujado</translation>
    </message>
    <message>
        <source>no catalogue entry</source>
        <translation>ninguna entrada del catálogo</translation>
    </message>
    <message>
        <source>no data</source>
        <translation>sin datos</translation>
    </message>
    <message>
        <source>no earth; 0 Ω at an exchange</source>
        <translation>sin tierra; 0 Ω en una central</translation>
    </message>
    <message>
        <source>none, unless its resistance is given</source>
        <translation>ninguna, salvo que se indique su resistencia</translation>
    </message>
    <message>
        <source>only the cable counts</source>
        <translation>solo cuenta el cable</translation>
    </message>
    <message>
        <source>paper under lead, otherwise plastic</source>
        <translation>papel bajo plomo; si no, plástico</translation>
    </message>
    <message>
        <source>subscriber if it has a withstand voltage, otherwise joint</source>
        <translation>abonado si tiene tensión soportada; si no, empalme</translation>
    </message>
    <message>
        <source>the drawn length</source>
        <translation>la longitud dibujada</translation>
    </message>
    <message>
        <source>the feature id</source>
        <translation>el identificador del objeto</translation>
    </message>
    <message>
        <source>the run&apos;s value</source>
        <translation>el valor del cálculo</translation>
    </message>
    <message>
        <source>the table of K.46 Appendix I</source>
        <translation>la tabla del apéndice I de K.46</translation>
    </message>
    <message>
        <source>the table&apos;s highest resistance</source>
        <translation>la mayor resistencia de la tabla</translation>
    </message>
    <message>
        <source>the table&apos;s own thickness</source>
        <translation>el espesor de la tabla</translation>
    </message>
    <message>
        <source>the chosen stretch</source>
        <translation>el tramo elegido</translation>
    </message>
    <message>
        <source>the share of lines that exceed</source>
        <translation>la proporción de líneas que exceden</translation>
    </message>
    <message>
        <source>the damages caused</source>
        <translation>los daños causados</translation>
    </message>
    <message>
        <source>the worst line</source>
        <translation>la peor línea</translation>
    </message>
    <message>
        <source>Hazard of the land</source>
        <translation>Peligrosidad del terreno</translation>
    </message>
    <message>
        <source>Causes as a spreadsheet</source>
        <translation>Causas como hoja de cálculo</translation>
    </message>
    <message>
        <source>Cell size (m): to suit the region if not given</source>
        <translation>Tamaño de celda (m): por defecto, adaptado a la región</translation>
    </message>
    <message>
        <source>Hazard</source>
        <translation>Peligrosidad</translation>
    </message>
    <message>
        <source>List the stretches that cause most damage, in place of the flagged lines</source>
        <translation>Listar los tramos que causan más daños, en lugar de las líneas señaladas</translation>
    </message>
    <message>
        <source>Makes a Cloud-Optimised GeoTIFF of a result. It opens as a smooth surface of the share of lines that exceed. Its bands also hold the worst risk, the counts of lines, and the damages that are suffered and caused in each cell.</source>
        <translation>Crea un GeoTIFF optimizado para la nube a partir de un resultado. Se abre como una superficie suavizada de la proporción de líneas que exceden. Sus bandas dan también el peor riesgo, los recuentos de líneas y los daños sufridos y causados en cada celda.</translation>
    </message>
    <message>
        <source>Maps the flash density times the square root of the soil&apos;s resistivity, on the finer of the two grids. The same line has twice the damages where this is twice as high, so it tells bad land from bad plant.</source>
        <translation>Cartografía la densidad de rayos por la raíz cuadrada de la resistividad del suelo, en la más fina de las dos mallas. Una misma línea sufre el doble de daños donde este valor se duplica, lo que distingue un mal terreno de una mala red.</translation>
    </message>
    <message>
        <source>Show: the share of lines that exceed, the damages caused, or the worst line</source>
        <translation>Mostrar: la proporción de líneas que exceden, los daños causados o la peor línea</translation>
    </message>
    <message>
        <source>Smoothing (m): to suit the region if not given</source>
        <translation>Suavizado (m): por defecto, adaptado a la región</translation>
    </message>
    <message>
        <source>by IEC 62305-2 of 2010</source>
        <translation>según IEC 62305-2 de 2010</translation>
    </message>
    <message>
        <source>by IEC 62305-2 of 2024</source>
        <translation>según IEC 62305-2 de 2024</translation>
    </message>
    <message>
        <source>day, month, year</source>
        <translation>día, mes, año</translation>
    </message>
    <message>
        <source>month, day, year</source>
        <translation>mes, día, año</translation>
    </message>
    <message>
        <source>A calibrated verdict: do not quote it as the standard&apos;s</source>
        <translation>Un veredicto calibrado: no lo cite como el de la norma</translation>
    </message>
    <message>
        <source>Check against fault records</source>
        <translation>Contrastar con las averías registradas</translation>
    </message>
    <message>
        <source>A cable&apos;s fault counts for each of its lines: where a row is a repair, and not one subscriber&apos;s ticket</source>
        <translation>Una avería de cable cuenta por cada línea: si una fila es una reparación y no el aviso de un abonado</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Calibración</translation>
    </message>
    <message>
        <source>Calibration factor: on all damages, from your fault records; any but 1 departs from the standard</source>
        <translation>Factor de calibración: sobre todos los daños, según sus averías; todo valor distinto de 1 se aparta de la norma</translation>
    </message>
    <message>
        <source>Code page of the records: found out if not given</source>
        <translation>Codificación de los registros: se detecta por defecto</translation>
    </message>
    <message>
        <source>Count repeats once: those of one line and day</source>
        <translation>Contar una vez las repeticiones: las de una misma línea y día</translation>
    </message>
    <message>
        <source>Direct strikes: the edition of IEC 62305-2 by which each line&apos;s own R_d is calculated</source>
        <translation>Impactos directos: la edición de IEC 62305-2 con la que se calcula el R_d de cada línea</translation>
    </message>
    <message>
        <source>Distance between its earths (m)</source>
        <translation>Distancia entre sus tomas de tierra (m)</translation>
    </message>
    <message>
        <source>Distance to an earthed neighbour (m): such as a messenger or a neutral; none if not given</source>
        <translation>Distancia a un conductor vecino puesto a tierra (m): como un fiador o un neutro; ninguno por defecto</translation>
    </message>
    <message>
        <source>Each earth of that neighbour (Ω)</source>
        <translation>Cada toma de tierra de ese vecino (Ω)</translation>
    </message>
    <message>
        <source>Farthest position from a line (m)</source>
        <translation>Distancia máxima a una línea (m)</translation>
    </message>
    <message>
        <source>Farthest stroke from a fault (km)</source>
        <translation>Distancia máxima del rayo a la avería (km)</translation>
    </message>
    <message>
        <source>Fault records: each with a line&apos;s id, a cable&apos;s id or a position, and best with a date</source>
        <translation>Averías: cada una con un nombre de línea, un nombre de cable o una posición, y mejor con fecha</translation>
    </message>
    <message>
        <source>Field of the cable&apos;s id: found by its name if not given</source>
        <translation>Campo del nombre del cable: por defecto, se halla por su nombre</translation>
    </message>
    <message>
        <source>Field of the date: found by its name if not given</source>
        <translation>Campo de la fecha: por defecto, se halla por su nombre</translation>
    </message>
    <message>
        <source>Field of the line&apos;s id: found by its name if not given</source>
        <translation>Campo del nombre de la línea: por defecto, se halla por su nombre</translation>
    </message>
    <message>
        <source>Height over which the current falls by a factor of e (km): it does not fall if not given</source>
        <translation>Altura en la que la corriente cae en un factor e (km): por defecto no cae</translation>
    </message>
    <message>
        <source>Hours by which the faults&apos; clock is ahead of UTC</source>
        <translation>Horas que el reloj de las averías adelanta a UTC</translation>
    </message>
    <message>
        <source>Longest time from a stroke to its fault (hours)</source>
        <translation>Tiempo máximo del rayo a la avería (horas)</translation>
    </message>
    <message>
        <source>Loss for each damage by a direct strike</source>
        <translation>Pérdida por cada daño de un impacto directo</translation>
    </message>
    <message>
        <source>Loss in the ground return</source>
        <translation>Pérdidas del retorno por tierra</translation>
    </message>
    <message>
        <source>Order of dates: where they do not tell it themselves</source>
        <translation>Orden de las fechas: si no lo indican por sí mismas</translation>
    </message>
    <message>
        <source>Resistance of the wire (Ω/km)</source>
        <translation>Resistencia del hilo (Ω/km)</translation>
    </message>
    <message>
        <source>Sets your fault records beside the damages that a result predicts. It gives the factor between them with its limits, says whether K.46 ranks the lines better than their length does, and lists the lines that fail far more than predicted.</source>
        <translation>Compara sus averías con los daños que predice un resultado. Da el factor entre ambos con sus límites, dice si K.46 ordena las líneas mejor que su longitud y lista las que fallan mucho más de lo previsto.</translation>
    </message>
    <message>
        <source>Strokes: only the faults that follow one nearby then count</source>
        <translation>Rayos: solo cuentan entonces las averías que siguen a uno cercano</translation>
    </message>
    <message>
        <source>Tolerable risk R_T: 0.0002, or 0.001 where direct strikes are calculated, if not given</source>
        <translation>Riesgo tolerable R_T: por defecto 0,0002, o 0,001 si se calculan los impactos directos</translation>
    </message>
    <message>
        <source>Two Heidler terms: for each, its current, τ1 and τ2 in µs; their sum is scaled to the peak current</source>
        <translation>Dos términos de Heidler: para cada uno, su corriente, τ1 y τ2 en µs; su suma se escala a la corriente de pico</translation>
    </message>
    <message>
        <source>Voltage between pairs and shield: on shielded cable, in place of the shield&apos;s to earth</source>
        <translation>Tensión entre pares y pantalla: en cable apantallado, en lugar de la de la pantalla a tierra</translation>
    </message>
    <message>
        <source>Years that the records cover</source>
        <translation>Años que cubren los registros</translation>
    </message>
    <message>
        <source>Folder for the parts</source>
        <translation>Carpeta para las partes</translation>
    </message>
    <message>
        <source>Joins the results or the plans of a divided run&apos;s parts into one that equals a single run&apos;s. It refuses a part that is missing, repeated, or made from other inputs or settings.</source>
        <translation>Une los resultados o los planes de las partes de un cálculo dividido en un archivo igual al de una sola ejecución. Rechaza una parte ausente, repetida o hecha con otros datos o ajustes.</translation>
    </message>
    <message>
        <source>Parts: how many</source>
        <translation>Partes: cuántas</translation>
    </message>
    <message>
        <source>Split a network into parts</source>
        <translation>Dividir una red en partes</translation>
    </message>
    <message>
        <source>Writes a network as even parts, part-1.gpkg and so on, for several machines to assess or protect. It never divides what is connected. A part needs no other file of the network, and remembers the options that are given here. Merge their results to get that of a single run.</source>
        <translation>Escribe una red en partes iguales, part-1.gpkg y siguientes, para evaluarlas o protegerlas en varias máquinas. Nunca divide lo que está conectado. Una parte no necesita ningún otro archivo de la red y recuerda las opciones dadas aquí. Una sus resultados para obtener el de una sola ejecución.</translation>
    </message>
</context>
<context>
    <name>surgeline::ui::Dock</name>
    <message>
        <source>Set-up</source>
        <translation>Datos</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Línea</translation>
    </message>
    <message>
        <source>Protect</source>
        <translation>Proteger</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Útiles</translation>
    </message>
    <message>
        <source>Checking the inputs…</source>
        <translation>Comprobando los datos…</translation>
    </message>
    <message>
        <source>Out of date: the inputs have changed.</source>
        <translation>Desactualizado: los datos han cambiado.</translation>
    </message>
    <message>
        <source>From %1, not from your layers.</source>
        <translation>De %1, no de sus capas.</translation>
    </message>
    <message>
        <source>&amp;Assess</source>
        <translation>E&amp;valuar</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Open a result or a plan…</source>
        <translation>Abrir un resultado o un plan…</translation>
    </message>
    <message>
        <source>Save a copy of the result…</source>
        <translation>Guardar una copia del resultado…</translation>
    </message>
    <message>
        <source>Help on this page</source>
        <translation>Ayuda de esta página</translation>
    </message>
    <message>
        <source>Open a result or a plan</source>
        <translation>Abrir un resultado o un plan</translation>
    </message>
    <message>
        <source>GeoPackage (*.gpkg)</source>
        <translation>GeoPackage (*.gpkg)</translation>
    </message>
    <message>
        <source>Save a copy of the result</source>
        <translation>Guardar una copia del resultado</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>Guardado como %1</translation>
    </message>
</context>
<context>
    <name>surgeline::ui::Jobs</name>
    <message>
        <source>Wait for the running job, or cancel it.</source>
        <translation>Espere a la tarea en curso o cancélela.</translation>
    </message>
    <message>
        <source>Cancelled. Nothing was written.</source>
        <translation>Cancelado. No se escribió nada.</translation>
    </message>
</context>
<context>
    <name>surgeline::ui::LayerList</name>
    <message>
        <source>Add another layer</source>
        <translation>Añadir otra capa</translation>
    </message>
</context>
<context>
    <name>surgeline::ui::MappingEditor</name>
    <message>
        <source>missing (%1)</source>
        <translation>falta (%1)</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Qué</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Campo</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Valores</translation>
    </message>
    <message>
        <source>Fields and values</source>
        <translation>Campos y valores</translation>
    </message>
    <message>
        <source>Choose a layer of cables, or open the sample.</source>
        <translation>Elija una capa de cables o abra el ejemplo.</translation>
    </message>
    <message>
        <source>With no sites, lines start where their cables are drawn from. Press Place an exchange to say otherwise.</source>
        <translation>Sin sitios, las líneas empiezan donde comienza el trazo de sus cables. Si no es así, pulse Situar una central.</translation>
    </message>
    <message>
        <source>Only the first %1 features have been looked at.</source>
        <translation>Solo se han examinado los primeros %1 objetos.</translation>
    </message>
    <message>
        <source>%1: no field. Assumed: %2.</source>
        <translation>%1: sin campo. Se supone: %2.</translation>
    </message>
    <message>
        <source>%1: missing on %2. Assumed: %3.</source>
        <translation>%1: falta en %2. Se supone: %3.</translation>
    </message>
    <message>
        <source>Left out: %1.</source>
        <translation>Omitidos: %1.</translation>
    </message>
    <message>
        <source>%1: some values are not understood, and their lines will not be assessed. See Fields and values.</source>
        <translation>%1: algunos valores no se entienden, y sus líneas no se evaluarán. Vea Campos y valores.</translation>
    </message>
    <message>
        <source>not understood (%1)</source>
        <translation>no se entiende (%1)</translation>
    </message>
    <message>
        <source>Fields that are not used: %1.</source>
        <translation>Campos que no se usan: %1.</translation>
    </message>
    <message>
        <source>(none)</source>
        <translation>(ninguno)</translation>
    </message>
    <message>
        <source>always %1</source>
        <translation>siempre %1</translation>
    </message>
    <message>
        <source>means…</source>
        <translation>significa…</translation>
    </message>
</context>
<context>
    <name>surgeline::ui::OptionForm</name>
    <message>
        <source>(none)</source>
        <translation>(ninguno)</translation>
    </message>
    <message>
        <source>as stated, else %1</source>
        <translation>la indicada, o %1</translation>
    </message>
    <message>
        <source>a number:</source>
        <translation>un número:</translation>
    </message>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>Archivos %1 (*.%2)</translation>
    </message>
    <message>
        <source>inside the project</source>
        <translation>dentro del proyecto</translation>
    </message>
</context>
<context>
    <name>surgeline::ui::ProfileView</name>
    <message>
        <source>The line and its risk. Left and Right move between nodes, and Enter chooses one.</source>
        <translation>La línea y su riesgo. Izquierda y Derecha pasan de un nodo a otro, e Intro elige uno.</translation>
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
        <translation>Líneas</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problemas</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Veredicto</translation>
    </message>
    <message>
        <source>all lines</source>
        <translation>todas las líneas</translation>
    </message>
    <message>
        <source>one reading only</source>
        <translation>solo una lectura</translation>
    </message>
    <message>
        <source>Line, exchange or reason</source>
        <translation>Línea, central o motivo</translation>
    </message>
    <message>
        <source>Pick on the map</source>
        <translation>En el mapa</translation>
    </message>
    <message>
        <source>My cables</source>
        <translation>Mis cables</translation>
    </message>
    <message>
        <source>Select those that exceed</source>
        <translation>Seleccionar los que exceden</translation>
    </message>
    <message>
        <source>Cables selected in your own layer: %L1.</source>
        <translation>Cables seleccionados en su capa: %L1.</translation>
    </message>
    <message>
        <source>Join the risk to them</source>
        <translation>Unirles el riesgo</translation>
    </message>
    <message>
        <source>Your cables now show the fields surgeline_status and surgeline_risk_ratio. Their file is unchanged.</source>
        <translation>Sus cables muestran ahora los campos surgeline_status y surgeline_risk_ratio. Su archivo no ha cambiado.</translation>
    </message>
    <message>
        <source>Inspect</source>
        <translation>Examinar</translation>
    </message>
    <message>
        <source>No result yet. Choose the layers under Set-up, and press Assess.</source>
        <translation>Aún no hay resultado. Elija las capas en Datos y pulse Evaluar.</translation>
    </message>
    <message>
        <source>Causes</source>
        <translation>Causas</translation>
    </message>
</context>
<context>
    <name>surgeline::ui::ToolPanel</name>
    <message>
        <source>Wait for the running job, or cancel it.</source>
        <translation>Espere a la tarea en curso o cancélela.</translation>
    </message>
    <message>
        <source>Surgeline: %1</source>
        <translation>Surgeline: %1</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Aviso: %1</translation>
    </message>
    <message>
        <source>Open it</source>
        <translation>Abrirlo</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Ejecutar</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>What follows is %1.</source>
        <translation>Estado de lo que sigue: %1.</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>Guardado como %1</translation>
    </message>
</context>
<context>
    <name>surgeline::ui::WhatIfPanel</name>
    <message>
        <source>SPD</source>
        <translation>DPS</translation>
    </message>
    <message>
        <source> Ω earth</source>
        <translation> Ω de tierra</translation>
    </message>
    <message>
        <source>no earth</source>
        <translation>sin tierra</translation>
    </message>
    <message>
        <source>A surge protective device</source>
        <translation>Un dispositivo de protección contra sobretensiones</translation>
    </message>
    <message>
        <source>Click the plot to choose any other pole or joint.</source>
        <translation>Haga clic en el gráfico para elegir otro poste o empalme.</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punto</translation>
    </message>
    <message>
        <source>Earth</source>
        <translation>Tierra</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>Sección</translation>
    </message>
    <message>
        <source>Bury</source>
        <translation>Enterrar</translation>
    </message>
    <message>
        <source>Shield</source>
        <translation>Apantallar</translation>
    </message>
    <message>
        <source>a new joint</source>
        <translation>un empalme nuevo</translation>
    </message>
    <message>
        <source>%L1 m: %2</source>
        <translation>%L1 m: %2</translation>
    </message>
    <message>
        <source>%L1 to %L2 m: %3</source>
        <translation>%L1 a %L2 m: %3</translation>
    </message>
    <message>
        <source>The drop to this subscriber is assumed, and stays bare and aerial. Draw it to change it.</source>
        <translation>La acometida de este abonado es supuesta, y sigue aérea y sin pantalla. Dibújela para cambiarla.</translation>
    </message>
    <message>
        <source>The section&apos;s cables are so already.</source>
        <translation>Los cables de la sección ya son así.</translation>
    </message>
</context>
<context>
    <name>surgeline::ui::Workbench</name>
    <message>
        <source>opened from a file</source>
        <translation>abierto de un archivo</translation>
    </message>
    <message>
        <source>out of date</source>
        <translation>desactualizado</translation>
    </message>
    <message>
        <source>being checked</source>
        <translation>en comprobación</translation>
    </message>
    <message>
        <source>%1 exists. Do you want to replace it?</source>
        <translation>%1 ya existe. ¿Quiere sustituirlo?</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Sustituir</translation>
    </message>
    <message>
        <source>%1 has been replaced by another program. This is what it holds now.</source>
        <translation>Otro programa ha sustituido %1. Esto es lo que contiene ahora.</translation>
    </message>
    <message>
        <source>This project&apos;s result cannot be opened. Press Assess to make it again.</source>
        <translation>No se puede abrir el resultado de este proyecto. Pulse Evaluar para rehacerlo.</translation>
    </message>
    <message>
        <source>Surgeline: checking the inputs</source>
        <translation>Surgeline: comprobando los datos</translation>
    </message>
    <message>
        <source>Wait for the running job, or cancel it.</source>
        <translation>Espere a la tarea en curso o cancélela.</translation>
    </message>
    <message>
        <source>Surgeline: assessing</source>
        <translation>Surgeline: evaluando</translation>
    </message>
    <message>
        <source>Surgeline: opening a result</source>
        <translation>Surgeline: abriendo un resultado</translation>
    </message>
    <message>
        <source>Surgeline: result</source>
        <translation>Surgeline: resultado</translation>
    </message>
    <message>
        <source>Surgeline: print layout</source>
        <translation>Surgeline: composición de impresión</translation>
    </message>
    <message>
        <source>Surgeline: atlas pages</source>
        <translation>Surgeline: páginas del atlas</translation>
    </message>
    <message>
        <source>There is no result yet. Press Assess first.</source>
        <translation>Aún no hay resultado. Pulse primero Evaluar.</translation>
    </message>
    <message>
        <source>The inputs are being checked. Try again in a moment.</source>
        <translation>Se están comprobando los datos. Inténtelo de nuevo en un momento.</translation>
    </message>
    <message>
        <source>The layers or settings have changed since the last run. Press Assess first.</source>
        <translation>Las capas o los ajustes han cambiado desde el último cálculo. Pulse primero Evaluar.</translation>
    </message>
    <message>
        <source>This result is not of the layers under Set-up. Choose them, and press Assess first.</source>
        <translation>Este resultado no es de las capas de Datos. Elíjalas y pulse primero Evaluar.</translation>
    </message>
    <message>
        <source>There has been only one run. Assess again after a change, or choose an earlier result.</source>
        <translation>Solo ha habido un cálculo. Evalúe de nuevo tras un cambio o elija un resultado anterior.</translation>
    </message>
    <message>
        <source>These changes go into your layers as unsaved edits, which you can save or undo.</source>
        <translation>Estos cambios pasan a sus capas como ediciones sin guardar, que puede guardar o deshacer.</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Aplicar</translation>
    </message>
    <message>
        <source>The changes are in your layers as unsaved edits. Save or undo them as you would any other.</source>
        <translation>Los cambios están en sus capas, sin guardar. Guárdelos o deshágalos como cualquier otro.</translation>
    </message>
</context>
</TS>
