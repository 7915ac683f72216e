<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt">
<context>
    <name>CausesPage</name>
    <message>
        <source>Cables</source>
        <translation>Cabos</translation>
    </message>
    <message>
        <source>Length (m)</source>
        <translation>Comprimento (m)</translation>
    </message>
    <message>
        <source>Damages a year</source>
        <translation>Danos/ano</translation>
    </message>
    <message>
        <source>Causes</source>
        <translation>Causas</translation>
    </message>
    <message>
        <source>These stretches cause most damage. Choose one to see it on the map.</source>
        <translation>Estes trechos causam mais danos. Escolha um para vê-lo no mapa.</translation>
    </message>
    <message>
        <source>This result is of an earlier release. Assess again to find its causes.</source>
        <translation>Este resultado é de uma versão anterior. Avalie de novo para encontrar as causas.</translation>
    </message>
    <message>
        <source>Exchange %1, %2 cable: %3 of all damages. Lines on it: %4, of which %5 exceed.</source>
        <translation>Central %1, cabo %2: %3 de todos os danos. Linhas que o usam: %4, das quais %5 excedem.</translation>
    </message>
</context>
<context>
    <name>EffectsView</name>
    <message>
        <source>Apply to my layers…</source>
        <translation>Aplicar às minhas camadas…</translation>
    </message>
    <message>
        <source>Lines affected</source>
        <translation>Linhas afetadas</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Linha</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Depois</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Desfazer</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Refazer</translation>
    </message>
    <message>
        <source>%1 ×; cautious %2 ×</source>
        <translation>%1 ×; prudente %2 ×</translation>
    </message>
    <message>
        <source>Cured: %1. Made to exceed: %2. Still exceeding on either reading, in all: %3.</source>
        <translation>Corrigidas: %1. Passam a exceder: %2. Ainda excedem em alguma leitura, no total: %3.</translation>
    </message>
    <message>
        <source>Nothing is being tried. Your data changes only when you apply.</source>
        <translation>Nada está em teste. Seus dados só mudam ao aplicar.</translation>
    </message>
    <message>
        <source>Changes can be tried on a result that is up to date. Those that you have made are kept.</source>
        <translation>Os testes exigem um resultado atualizado. Os que você fez são mantidos.</translation>
    </message>
    <message>
        <source>Places that are no longer on the map, and are left out: %1, such as %2.</source>
        <translation>Locais que já não estão no mapa e ficam de fora: %1, como %2.</translation>
    </message>
    <message>
        <source>Cost, at illustrative prices: %1.</source>
        <translation>Custo, a preços ilustrativos: %1.</translation>
    </message>
    <message>
        <source>Cost: %1.</source>
        <translation>Custo: %1.</translation>
    </message>
    <message>
        <source>For its cost, complete the prices under Protect.</source>
        <translation>Para ver o custo, complete os preços em Proteger.</translation>
    </message>
</context>
<context>
    <name>Launcher</name>
    <message>
        <source>Surgeline workbench</source>
        <translation>Painel do Surgeline</translation>
    </message>
    <message>
        <source>Surgeline: lightning risk on copper lines</source>
        <translation>Surgeline: risco de raios em linhas de cobre</translation>
    </message>
</context>
<context>
    <name>LayerEdit</name>
    <message>
        <source>A layer of the last run has been removed. Assess again.</source>
        <translation>Uma camada do último cálculo foi removida. Avalie de novo.</translation>
    </message>
    <message>
        <source>it cannot be edited. Save a copy as GeoPackage, and work on that</source>
        <translation>não pode ser editada. Salve uma cópia como GeoPackage e trabalhe nela</translation>
    </message>
    <message>
        <source>Surgeline protection</source>
        <translation>Proteção do Surgeline</translation>
    </message>
    <message>
        <source>“%1” is set to be the same on every feature. Choose a field for it</source>
        <translation>“%1” está fixado no mesmo valor em todas as feições. Escolha um campo para ele</translation>
    </message>
    <message>
        <source>empty</source>
        <translation>vazio</translation>
    </message>
    <message>
        <source>its field %1 cannot be edited</source>
        <translation>seu campo %1 não pode ser editado</translation>
    </message>
    <message>
        <source>features cannot be added to it</source>
        <translation>não é possível adicionar feições a ela</translation>
    </message>
    <message>
        <source>Layer %1: %2. Nothing was changed.</source>
        <translation>Camada %1: %2. Nada foi alterado.</translation>
    </message>
    <message>
        <source>its field %1 cannot hold %2. Change the field&apos;s type or width</source>
        <translation>seu campo %1 não comporta %2. Mude o tipo ou a largura do campo</translation>
    </message>
    <message>
        <source>%1: the field %2 is added</source>
        <translation>%1: o campo %2 é adicionado</translation>
    </message>
    <message>
        <source>the field %1 cannot be added. Add it, or choose it under Set-up</source>
        <translation>o campo %1 não pode ser adicionado. Adicione-o ou escolha-o em Dados</translation>
    </message>
    <message>
        <source>No layer of sites can take a new joint. Choose one under Set-up. Nothing was changed.</source>
        <translation>Nenhuma camada de locais aceita uma nova emenda. Escolha uma em Dados. Nada foi alterado.</translation>
    </message>
    <message>
        <source>new joint %1</source>
        <translation>nova emenda %1</translation>
    </message>
</context>
<context>
    <name>LinePage</name>
    <message>
        <source>What if</source>
        <translation>Teste</translation>
    </message>
    <message>
        <source>Worksheet</source>
        <translation>Memória de cálculo</translation>
    </message>
    <message>
        <source>Choose a line under Results, or pick one on the map.</source>
        <translation>Escolha uma linha em Resultados ou no mapa.</translation>
    </message>
    <message>
        <source>Line %1 exceeds: its risk is %2 times the tolerable risk.</source>
        <translation>A linha %1 excede: seu risco é %2 vezes o risco tolerável.</translation>
    </message>
    <message>
        <source>Line %1 is within the tolerable risk, at %2 times it.</source>
        <translation>A linha %1 está dentro do risco tolerável, a %2 vezes este.</translation>
    </message>
    <message>
        <source>Line %1 could not be assessed.</source>
        <translation>Não foi possível avaliar a linha %1.</translation>
    </message>
    <message>
        <source>Cause: %1.</source>
        <translation>Causa: %1.</translation>
    </message>
    <message>
        <source>Worst point: %1.</source>
        <translation>Pior ponto: %1.</translation>
    </message>
    <message>
        <source>The standard&apos;s reading gives %1, and the cautious one %2: it counts %3.</source>
        <translation>A leitura da norma dá %1, e a prudente %2: ela conta %3.</translation>
    </message>
    <message>
        <source>With the changes being tried: %1</source>
        <translation>Com as alterações em teste: %1</translation>
    </message>
    <message>
        <source>Of the whole limit, direct strikes take %1 % and induced surges %2 %.</source>
        <translation>Do limite total, as descargas diretas ocupam %1 % e os surtos induzidos %2 %.</translation>
    </message>
    <message>
        <source>This is calibrated, and departs from the standard.</source>
        <translation>Este resultado está calibrado e se afasta da norma.</translation>
    </message>
</context>
<context>
    <name>LineTable</name>
    <message>
        <source>The line&apos;s risk over the tolerable risk. Above 1, it exceeds.</source>
        <translation>O risco da linha dividido pelo risco tolerável. Acima de 1, excede.</translation>
    </message>
    <message>
        <source>The same on the cautious reading, which counts each short stretch as the cable that it is.</source>
        <translation>O mesmo na leitura prudente, que conta cada trecho curto como o cabo que é.</translation>
    </message>
    <message>
        <source>The chance that it exceeds, given how uncertain the lightning and the soil are.</source>
        <translation>A probabilidade de exceder, dada a incerteza dos raios e do solo.</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Linha</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Veredito</translation>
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
        <translation>Prob.</translation>
    </message>
    <message>
        <source>Length (m)</source>
        <translation>Extensão (m)</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Origem</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Por quê</translation>
    </message>
</context>
<context>
    <name>ProblemsPage</name>
    <message>
        <source>%1, at %2 / %3</source>
        <translation>%1, em %2 / %3</translation>
    </message>
    <message>
        <source>%1, and %2 more</source>
        <translation>%1, e mais %2</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problemas</translation>
    </message>
    <message>
        <source>The run found no problem.</source>
        <translation>O cálculo não encontrou nenhum problema.</translation>
    </message>
    <message>
        <source>Choose a problem to see its place and its remedy. The layer problems has them all.</source>
        <translation>Escolha um problema para ver o local e a solução. A camada problems contém todos.</translation>
    </message>
</context>
<context>
    <name>ProtectPage</name>
    <message>
        <source>Prices</source>
        <translation>Preços</translation>
    </message>
    <message>
        <source>Restrictions</source>
        <translation>Restrições</translation>
    </message>
    <message>
        <source>SPD</source>
        <translation>DPS</translation>
    </message>
    <message>
        <source>SPD on %1 pairs</source>
        <translation>DPS em %1 pares</translation>
    </message>
    <message>
        <source>earth of %L1 Ω</source>
        <translation>aterramento de %L1 Ω</translation>
    </message>
    <message>
        <source>bury %L1 m</source>
        <translation>enterrar %L1 m</translation>
    </message>
    <message>
        <source>shield %L1 m</source>
        <translation>blindar %L1 m</translation>
    </message>
    <message>
        <source>Work order…</source>
        <translation>Ordem de serviço…</translation>
    </message>
    <message>
        <source>Forget choices…</source>
        <translation>Esquecer escolhas…</translation>
    </message>
    <message>
        <source>Measures</source>
        <translation>Medidas</translation>
    </message>
    <message>
        <source>Bill</source>
        <translation>Orçamento</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Planejar</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Local</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Manter</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Custo</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Linhas</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>Serviço</translation>
    </message>
    <message>
        <source>%1 of %2 measures are accepted, at a cost of %3.</source>
        <translation>%1 de %2 medidas são aceitas, ao custo de %3.</translation>
    </message>
    <message>
        <source>The prices are illustrative.</source>
        <translation>Os preços são ilustrativos.</translation>
    </message>
    <message>
        <source>Rejected so far: %1.</source>
        <translation>Rejeitadas até agora: %1.</translation>
    </message>
    <message>
        <source>No plan yet. Give your prices, and press Plan.</source>
        <translation>Ainda não há plano. Informe seus preços e clique em Planejar.</translation>
    </message>
    <message>
        <source>This plan, its map and its bill are %1. Plan again to renew them.</source>
        <translation>Estado deste plano, do seu mapa e do seu orçamento: %1. Planeje de novo para renová-los.</translation>
    </message>
    <message>
        <source>This replaces the plan that is on show.</source>
        <translation>Isto substitui o plano exibido.</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Substituir</translation>
    </message>
    <message>
        <source>Surgeline: %1</source>
        <translation>Surgeline: %1</translation>
    </message>
    <message>
        <source>Rejected: %1</source>
        <translation>Rejeitada: %1</translation>
    </message>
    <message>
        <source>Kept: %1</source>
        <translation>Mantida: %1</translation>
    </message>
    <message>
        <source>The next plan will be free to take or leave these measures.</source>
        <translation>O próximo plano poderá adotar ou não estas medidas.</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>Esquecer</translation>
    </message>
    <message>
        <source>Save the work order</source>
        <translation>Salvar a ordem de serviço</translation>
    </message>
    <message>
        <source>Printable pages (*.html);;Spreadsheet (*.xlsx)</source>
        <translation>Páginas para impressão (*.html);;Planilha (*.xlsx)</translation>
    </message>
    <message>
        <source>Surgeline: work order</source>
        <translation>Surgeline: ordem de serviço</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>Salvo como %1</translation>
    </message>
</context>
<context>
    <name>QObject</name>
    <message>
        <source>Choose your cables and sites, give a number or a layer for the lightning and for the soil, and press Assess.</source>
        <translation>Escolha seus cabos e locais, informe um número ou uma camada para os raios e para o solo, e clique em Avaliar.</translation>
    </message>
    <message>
        <source>A site is an exchange, a remote unit, a subscriber or a joint. Flash density is the flashes to ground on a square kilometre in a year. A profile is ready settings for a standard data model.</source>
        <translation>Um local é uma central, uma unidade remota, um assinante ou uma emenda. A densidade de raios é o número de descargas para o solo por quilômetro quadrado por ano. Um perfil são configurações prontas para um modelo de dados padrão.</translation>
    </message>
    <message>
        <source>Read what will be assumed: each assumption takes the worst plausible value. Under Fields and values, choose any field or word that was not recognised.</source>
        <translation>Leia o que será suposto: cada suposição adota o pior valor plausível. Em Campos e valores, escolha qualquer campo ou palavra que não foi reconhecido.</translation>
    </message>
    <message>
        <source>A line runs from an exchange to a subscriber or a free end. It exceeds if its risk of lightning damage is over the tolerable risk of ITU-T K.46. Double-click a line to see why.</source>
        <translation>Uma linha vai de uma central a um assinante ou a uma ponta livre. Ela excede se o risco de dano por raios supera o risco tolerável da UIT-T K.46. Clique duas vezes numa linha para ver por quê.</translation>
    </message>
    <message>
        <source>The standard merges away stretches under 200 m. The cautious reading counts them, and a line that exceeds on it is best treated as exceeding.</source>
        <translation>A norma funde os trechos com menos de 200 m. A leitura prudente os conta, e convém tratar como excedente a linha que nela excede.</translation>
    </message>
    <message>
        <source>A line that is not assessed has no verdict. Problems lists each cause, with its place and its remedy.</source>
        <translation>Uma linha não avaliada não tem veredito. Problemas lista cada causa, com o local e a solução.</translation>
    </message>
    <message>
        <source>The diagram shows the line from its exchange, each section&apos;s share of the exposure, and the risk at each node. Worksheet has every factor with its clause.</source>
        <translation>O diagrama mostra a linha desde a central, a parcela de cada seção na exposição e o risco em cada nó. A memória de cálculo traz cada fator com sua cláusula.</translation>
    </message>
    <message>
        <source>Click the diagram to choose a place, and try an SPD (a surge protective device) or an earth there, or bury or shield a section. Your layers change only when you apply.</source>
        <translation>Clique no diagrama para escolher um local e teste ali um DPS (dispositivo de proteção contra surtos) ou um aterramento, ou enterre ou blinde uma seção. Suas camadas só mudam ao aplicar.</translation>
    </message>
    <message>
        <source>Give your prices, and press Plan. The plan is the cheapest set of measures found that brings every line within the tolerable risk on both readings.</source>
        <translation>Informe seus preços e clique em Planejar. O plano é o conjunto de medidas mais barato encontrado que deixa cada linha dentro do risco tolerável nas duas leituras.</translation>
    </message>
    <message>
        <source>Under Measures, untick one to reject it, or tick Keep to hold it in every plan. Then plan again. Your choices stay until you forget them.</source>
        <translation>Em Medidas, desmarque uma para rejeitá-la, ou marque Manter para fixá-la em todos os planos. Depois planeje de novo. Suas escolhas permanecem até que você as esqueça.</translation>
    </message>
    <message>
        <source>Choose a map, a report or a companion method from the list, and press Run. One map shows at a time; the others stay in the layer tree.</source>
        <translation>Escolha um mapa, um relatório ou um método complementar na lista e clique em Executar. Um mapa é exibido por vez; os outros ficam na árvore de camadas.</translation>
    </message>
    <message>
        <source>What you make is saved inside the project, unless you name a file. It is marked out of date when the inputs or the result change.</source>
        <translation>O que você gera é salvo dentro do projeto, a menos que indique um arquivo. É marcado como desatualizado quando os dados ou o resultado mudam.</translation>
    </message>
    <message>
        <source>Surgeline: help</source>
        <translation>Surgeline: ajuda</translation>
    </message>
    <message>
        <source>its tool tip</source>
        <translation>sua dica</translation>
    </message>
    <message>
        <source>“Cables”</source>
        <translation>“Cabos”</translation>
    </message>
    <message>
        <source>“Sites”</source>
        <translation>“Locais”</translation>
    </message>
    <message>
        <source>“Place an exchange on the map”</source>
        <translation>“Posicionar uma central no mapa”</translation>
    </message>
    <message>
        <source>your consent</source>
        <translation>seu consentimento</translation>
    </message>
    <message>
        <source>“Save as”</source>
        <translation>“Salvar como”</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>“%1”</translation>
    </message>
    <message>
        <source>%1 of %2 lines exceed the tolerable risk. Within it: %3. Not assessed: %4.</source>
        <translation>%1 de %2 linhas excedem o risco tolerável. Dentro dele: %3. Não avaliadas: %4.</translation>
    </message>
    <message>
        <source>Exceeding only on the cautious reading: %1.</source>
        <translation>Excedem apenas na leitura prudente: %1.</translation>
    </message>
    <message>
        <source>Of those within, %1 exceed on the cautious reading.</source>
        <translation>Das que estão dentro, %1 excedem na leitura prudente.</translation>
    </message>
    <message>
        <source>Cables with no verdict: %1. See Problems.</source>
        <translation>Cabos sem veredito: %1. Veja Problemas.</translation>
    </message>
    <message>
        <source>Some plant could not be assessed: see Problems.</source>
        <translation>Parte da rede não pôde ser avaliada: veja Problemas.</translation>
    </message>
    <message>
        <source>Lines whose verdict covers the cable alone, since no equipment is given at their end: %1. Equipment could have 63 times the risk.</source>
        <translation>Linhas cujo veredito cobre só o cabo, por não haver equipamento indicado na ponta: %1. Um equipamento poderia ter 63 vezes esse risco.</translation>
    </message>
    <message>
        <source>Lines with no equipment at their exchange: %1.</source>
        <translation>Linhas sem equipamento na central: %1.</translation>
    </message>
    <message>
        <source>Equipment that states nothing is given %L1 kV at subscribers.</source>
        <translation>O equipamento sem valor recebe %L1 kV nos assinantes.</translation>
    </message>
    <message>
        <source>Equipment that states nothing is given %L1 kV at exchanges.</source>
        <translation>O equipamento sem valor recebe %L1 kV nas centrais.</translation>
    </message>
    <message>
        <source>Lines with an assumed drop: %1.</source>
        <translation>Linhas com ramal suposto: %1.</translation>
    </message>
    <message>
        <source>Lines whose route the map leaves open: %1.</source>
        <translation>Linhas cuja rota o mapa deixa em aberto: %1.</translation>
    </message>
    <message>
        <source>Cables left out: %1.</source>
        <translation>Cabos deixados de fora: %1.</translation>
    </message>
    <message>
        <source>Several cables have the id %1, so a join would give some the verdict of others. Give each its own id.</source>
        <translation>Vários cabos têm o identificador %1, e uma união daria a uns o veredito de outros. Dê a cada um o seu.</translation>
    </message>
    <message>
        <source>The result&apos;s layer cables is no longer in the project. Assess again.</source>
        <translation>A camada cables do resultado já não está no projeto. Avalie de novo.</translation>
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
        <translation>não avaliada</translation>
    </message>
    <message>
        <source>A file cannot be made in the temporary folder. Check that its disk has room.</source>
        <translation>Não é possível criar um arquivo na pasta temporária. Verifique se há espaço no disco.</translation>
    </message>
    <message>
        <source>No cable is there. Click on the cable where the exchange is.</source>
        <translation>Não há cabo aí. Clique no cabo onde fica a central.</translation>
    </message>
    <message>
        <source>This project&apos;s Surgeline settings are from a later release. Update Surgeline to use them.</source>
        <translation>As configurações do Surgeline deste projeto são de uma versão posterior. Atualize o Surgeline para usá-las.</translation>
    </message>
    <message>
        <source>Plant cables</source>
        <translation>Cabos da rede</translation>
    </message>
    <message>
        <source>Plant sites</source>
        <translation>Locais da rede</translation>
    </message>
    <message>
        <source>Synthetic sample</source>
        <translation>Exemplo sintético</translation>
    </message>
    <message>
        <source>Flash density</source>
        <translation>Densidade de raios</translation>
    </message>
    <message>
        <source>Soil resistivity</source>
        <translation>Resistividade do solo</translation>
    </message>
    <message>
        <source>Limit and equipment</source>
        <translation>Limite e equipamentos</translation>
    </message>
    <message>
        <source>Lightning data</source>
        <translation>Dados de raios</translation>
    </message>
    <message>
        <source>Soil data</source>
        <translation>Dados do solo</translation>
    </message>
    <message>
        <source>Surroundings</source>
        <translation>Ambiente</translation>
    </message>
    <message>
        <source>How the map is joined</source>
        <translation>Como o mapa é ligado</translation>
    </message>
    <message>
        <source>Result file</source>
        <translation>Arquivo de resultado</translation>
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
        <translation>Posicionar um raio</translation>
    </message>
    <message>
        <source>Pick a waveform</source>
        <translation>Ver uma onda</translation>
    </message>
    <message>
        <source>Tool</source>
        <translation>Ferramenta</translation>
    </message>
    <message>
        <source>Print layout and atlas…</source>
        <translation>Layout e atlas…</translation>
    </message>
    <message>
        <source>Lightning risk on copper telecom networks, under ITU-T K.46</source>
        <translation>Risco de raios em redes de telecomunicações de cobre, segundo a UIT-T K.46</translation>
    </message>
    <message>
        <source>Vector</source>
        <translation>Vetor</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Páginas</translation>
    </message>
    <message>
        <source>Atlas as PDF</source>
        <translation>Atlas em PDF</translation>
    </message>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>Arquivos %1 (*.%2)</translation>
    </message>
    <message>
        <source>A parameter that is not set takes its value from the settings file, or else the one in brackets.</source>
        <translation>Um parâmetro sem valor assume o do arquivo de configurações ou, senão, o que está entre colchetes.</translation>
    </message>
    <message>
        <source>Add the styled layers to the map</source>
        <translation>Adicionar as camadas com estilo ao mapa</translation>
    </message>
    <message>
        <source>The outcome as JSON</source>
        <translation>O resultado em JSON</translation>
    </message>
    <message>
        <source>Not every line is ok. The result is in %1.</source>
        <translation>Nem todas as linhas estão conformes. O resultado está em %1.</translation>
    </message>
    <message>
        <source>Surgeline: %1</source>
        <translation>Surgeline: %1</translation>
    </message>
    <message>
        <source>ITU-T K.46, induced surges only. Page %1 of %2.</source>
        <translation>UIT-T K.46, apenas surtos induzidos. Página %1 de %2.</translation>
    </message>
    <message>
        <source>Cables</source>
        <translation>Cabos</translation>
    </message>
    <message>
        <source>Sites</source>
        <translation>Locais</translation>
    </message>
    <message>
        <source>A layer of these inputs is no longer in the project. Without it, lines may pass that should not.</source>
        <translation>Uma camada destes dados já não está no projeto. Sem ela, algumas linhas podem passar indevidamente.</translation>
    </message>
    <message>
        <source>Go on without it</source>
        <translation>Continuar sem ela</translation>
    </message>
    <message>
        <source>Calibrated by a factor of %L1: this departs from ITU-T K.46.</source>
        <translation>Calibrado por um fator de %L1: isto se afasta da UIT-T K.46.</translation>
    </message>
    <message>
        <source>Damages a year: %1 by direct strikes, and %2 by induced surges.</source>
        <translation>Danos por ano: %1 por descargas diretas e %2 por surtos induzidos.</translation>
    </message>
    <message>
        <source>Lines that direct strikes alone fail, which no SPD cures: %1.</source>
        <translation>Linhas que excedem só pelas descargas diretas, e que nenhum DPS corrige: %1.</translation>
    </message>
    <message>
        <source>Further options</source>
        <translation>Mais opções</translation>
    </message>
</context>
<context>
    <name>SetupPage</name>
    <message>
        <source>Selected cables only</source>
        <translation>Apenas cabos selecionados</translation>
    </message>
    <message>
        <source>&amp;Cables</source>
        <translation>&amp;Cabos</translation>
    </message>
    <message>
        <source>S&amp;ites</source>
        <translation>&amp;Locais</translation>
    </message>
    <message>
        <source>Fields and values</source>
        <translation>Campos e valores</translation>
    </message>
    <message>
        <source>What will be assumed</source>
        <translation>O que será suposto</translation>
    </message>
    <message>
        <source>Layers and settings</source>
        <translation>Camadas e ajustes</translation>
    </message>
    <message>
        <source>New plant layers…</source>
        <translation>Novas camadas de rede…</translation>
    </message>
    <message>
        <source>Import settings…</source>
        <translation>Importar configurações…</translation>
    </message>
    <message>
        <source>Export settings…</source>
        <translation>Exportar configurações…</translation>
    </message>
    <message>
        <source>Open sample</source>
        <translation>Abrir o exemplo</translation>
    </message>
    <message>
        <source>Place an exchange on the map</source>
        <translation>Posicionar uma central no mapa</translation>
    </message>
    <message>
        <source>For a map that has none. Your layers are not changed.</source>
        <translation>Para um mapa que não tem nenhuma. Suas camadas não são alteradas.</translation>
    </message>
    <message>
        <source>An exchange is placed at %1. To remove it, see How the map is joined.</source>
        <translation>Uma central foi posicionada em %1. Para removê-la, veja Como o mapa é ligado.</translation>
    </message>
    <message>
        <source>This replaces the options, prices, fields and values that you have set in this project.</source>
        <translation>Isto substitui as opções, preços, campos e valores que você definiu neste projeto.</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Substituir</translation>
    </message>
    <message>
        <source>Choose a layer of cables under Set-up.</source>
        <translation>Escolha uma camada de cabos em Dados.</translation>
    </message>
    <message>
        <source>New plant layers</source>
        <translation>Novas camadas de rede</translation>
    </message>
    <message>
        <source>GeoPackage (*.gpkg)</source>
        <translation>GeoPackage (*.gpkg)</translation>
    </message>
    <message>
        <source>%1 exists. Choose a new name.</source>
        <translation>%1 já existe. Escolha outro nome.</translation>
    </message>
    <message>
        <source>Import settings</source>
        <translation>Importar configurações</translation>
    </message>
    <message>
        <source>Settings (*.toml)</source>
        <translation>Configurações (*.toml)</translation>
    </message>
    <message>
        <source>Export settings</source>
        <translation>Exportar configurações</translation>
    </message>
    <message>
        <source>Run the same from a shell with: surgeline assess --settings %1 -o result.gpkg</source>
        <translation>Para fazer o mesmo num terminal: surgeline assess --settings %1 -o result.gpkg</translation>
    </message>
</context>
<context>
    <name>Surgeline</name>
    <message>
        <source>the chosen line</source>
        <translation>a linha escolhida</translation>
    </message>
    <message>
        <source>what the cautious reading adds</source>
        <translation>o que a leitura prudente acrescenta</translation>
    </message>
    <message>
        <source>the chosen place</source>
        <translation>o local escolhido</translation>
    </message>
    <message>
        <source>cured</source>
        <translation>corrigida</translation>
    </message>
    <message>
        <source>made to exceed</source>
        <translation>passa a exceder</translation>
    </message>
    <message>
        <source>the direct risk alone uses up the tolerable risk</source>
        <translation>o risco direto esgota sozinho o risco tolerável</translation>
    </message>
    <message>
        <source>a cable or site on it has a value that cannot be read</source>
        <translation>um de seus cabos ou locais tem um valor ilegível</translation>
    </message>
    <message>
        <source>it would pass as it is traced, but its route is in doubt</source>
        <translation>passaria tal como está traçada, mas sua rota é duvidosa</translation>
    </message>
    <message>
        <source>%1 covers under half of it</source>
        <translation>a %1 cobre menos da metade</translation>
    </message>
    <message>
        <source>%1 kV %2, %3; %4 % from %5 m of %6 cable</source>
        <translation>%2 de %1 kV, %3; %4 % de %5 m de cabo %6</translation>
    </message>
    <message>
        <source>%1 m of %2 cable, %3 m from the start, which the standard counts as %4</source>
        <translation>%1 m de cabo %2, a %3 m da origem, que a norma conta como %4</translation>
    </message>
    <message>
        <source>the %1 cable %2, on which it may run from %3 m</source>
        <translation>o cabo %1 %2, pelo qual pode seguir a partir de %3 m</translation>
    </message>
    <message>
        <source>node at %1 m</source>
        <translation>nó (%1 m)</translation>
    </message>
    <message>
        <source>start</source>
        <translation>origem</translation>
    </message>
    <message>
        <source>end</source>
        <translation>ponta</translation>
    </message>
    <message>
        <source>with SPD</source>
        <translation>com DPS</translation>
    </message>
    <message>
        <source>no SPD</source>
        <translation>sem DPS</translation>
    </message>
    <message>
        <source>resistivity</source>
        <translation>resistividade</translation>
    </message>
    <message>
        <source>flash density</source>
        <translation>densidade de raios</translation>
    </message>
    <message>
        <source>aerial unshielded</source>
        <translation>aéreo sem blindagem</translation>
    </message>
    <message>
        <source>aerial shielded</source>
        <translation>aéreo blindado</translation>
    </message>
    <message>
        <source>buried unshielded</source>
        <translation>enterrado sem blindagem</translation>
    </message>
    <message>
        <source>buried shielded</source>
        <translation>enterrado blindado</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Laying</source>
        <translation>Instalação</translation>
    </message>
    <message>
        <source>Shield</source>
        <translation>Blindagem</translation>
    </message>
    <message>
        <source>Insulation</source>
        <translation>Isolação</translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation>Pares</translation>
    </message>
    <message>
        <source>Wire gauge</source>
        <translation>Bitola do fio</translation>
    </message>
    <message>
        <source>Sheath thickness</source>
        <translation>Espessura da capa</translation>
    </message>
    <message>
        <source>Shield resistance</source>
        <translation>Resistência da blindagem</translation>
    </message>
    <message>
        <source>Surroundings</source>
        <translation>Ambiente</translation>
    </message>
    <message>
        <source>Cable type</source>
        <translation>Tipo de cabo</translation>
    </message>
    <message>
        <source>Stored length</source>
        <translation>Extensão registrada</translation>
    </message>
    <message>
        <source>Flash density</source>
        <translation>Densidade de raios</translation>
    </message>
    <message>
        <source>Soil resistivity</source>
        <translation>Resistividade do solo</translation>
    </message>
    <message>
        <source>Kind of site</source>
        <translation>Tipo de local</translation>
    </message>
    <message>
        <source>Earth</source>
        <translation>Aterramento</translation>
    </message>
    <message>
        <source>SPD</source>
        <translation>DPS</translation>
    </message>
    <message>
        <source>Equipment&apos;s withstand voltage</source>
        <translation>Tensão suportável do equipamento</translation>
    </message>
    <message>
        <source>Loss for each damage</source>
        <translation>Perda por dano</translation>
    </message>
    <message>
        <source>Tolerable risk</source>
        <translation>Risco tolerável</translation>
    </message>
    <message>
        <source>Direct risk</source>
        <translation>Risco direto</translation>
    </message>
    <message>
        <source>Copper or fibre</source>
        <translation>Cobre ou fibra</translation>
    </message>
    <message>
        <source>Service state</source>
        <translation>Estado de serviço</translation>
    </message>
    <message>
        <source>Node at the start</source>
        <translation>Nó inicial</translation>
    </message>
    <message>
        <source>Node at the end</source>
        <translation>Nó final</translation>
    </message>
    <message>
        <source>Node</source>
        <translation>Nó</translation>
    </message>
    <message>
        <source>per km² a year</source>
        <translation>por km² por ano</translation>
    </message>
    <message>
        <source>per km² a day</source>
        <translation>por km² por dia</translation>
    </message>
    <message>
        <source>thunderstorm days a year</source>
        <translation>dias de trovoada por ano</translation>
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
        <translation>S/m (condutividade)</translation>
    </message>
    <message>
        <source>mS/m (conductivity)</source>
        <translation>mS/m (condutividade)</translation>
    </message>
    <message>
        <source>as in the standard</source>
        <translation>conforme a norma</translation>
    </message>
    <message>
        <source>cautious</source>
        <translation>prudente</translation>
    </message>
    <message>
        <source>cheapest</source>
        <translation>a mais barata</translation>
    </message>
    <message>
        <source>the line&apos;s mean</source>
        <translation>a média da linha</translation>
    </message>
    <message>
        <source>each section&apos;s own</source>
        <translation>o de cada seção</translation>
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
        <translation>nenhum</translation>
    </message>
    <message>
        <source>lead</source>
        <translation>chumbo</translation>
    </message>
    <message>
        <source>aluminium</source>
        <translation>alumínio</translation>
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
        <translation>edifícios altos</translation>
    </message>
    <message>
        <source>exchange</source>
        <translation>central</translation>
    </message>
    <message>
        <source>remote unit</source>
        <translation>unidade remota</translation>
    </message>
    <message>
        <source>subscriber</source>
        <translation>assinante</translation>
    </message>
    <message>
        <source>joint</source>
        <translation>emenda</translation>
    </message>
    <message>
        <source>no</source>
        <translation>não</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>sim</translation>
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
        <translation>outro</translation>
    </message>
    <message>
        <source>in service</source>
        <translation>em serviço</translation>
    </message>
    <message>
        <source>abandoned</source>
        <translation>abandonado</translation>
    </message>
    <message>
        <source>planned</source>
        <translation>projetado</translation>
    </message>
    <message>
        <source>hexagons</source>
        <translation>hexágonos</translation>
    </message>
    <message>
        <source>my own zones</source>
        <translation>minhas próprias zonas</translation>
    </message>
    <message>
        <source>inside</source>
        <translation>dentro</translation>
    </message>
    <message>
        <source>outside</source>
        <translation>fora</translation>
    </message>
    <message>
        <source>Not joined to an exchange: close the gap</source>
        <translation>Sem ligação a uma central: feche a lacuna</translation>
    </message>
    <message>
        <source>No exchange: place or name one</source>
        <translation>Sem central: posicione ou indique uma</translation>
    </message>
    <message>
        <source>Parts that nearly touch: join them, or place an exchange</source>
        <translation>Partes que quase se tocam: ligue-as ou posicione uma central</translation>
    </message>
    <message>
        <source>Left out on a guess: confirm the field</source>
        <translation>Excluído por suposição: confirme o campo</translation>
    </message>
    <message>
        <source>A field that may matter: choose it, or rule it out</source>
        <translation>Um campo que pode importar: escolha-o ou descarte-o</translation>
    </message>
    <message>
        <source>A layer that was not read: choose it, or rule it out</source>
        <translation>Uma camada não lida: escolha-a ou descarte-a</translation>
    </message>
    <message>
        <source>A warning while reading: check the file</source>
        <translation>Um aviso na leitura: verifique o arquivo</translation>
    </message>
    <message>
        <source>An implausible value: correct it</source>
        <translation>Um valor implausível: corrija-o</translation>
    </message>
    <message>
        <source>A site far from any cable: move it, or draw its drop</source>
        <translation>Um local longe de qualquer cabo: mova-o ou desenhe seu ramal</translation>
    </message>
    <message>
        <source>A subscriber at its exchange: draw its cable</source>
        <translation>Um assinante na sua central: desenhe o cabo</translation>
    </message>
    <message>
        <source>A word that is not understood: say what it means</source>
        <translation>Uma palavra não entendida: diga o que significa</translation>
    </message>
    <message>
        <source>A number that cannot be read: correct it</source>
        <translation>Um número ilegível: corrija-o</translation>
    </message>
    <message>
        <source>A faulty shape: redraw it</source>
        <translation>Uma geometria defeituosa: redesenhe-a</translation>
    </message>
    <message>
        <source>No shape: draw or delete it</source>
        <translation>Sem geometria: desenhe-a ou exclua a feição</translation>
    </message>
    <message>
        <source>A cable drawn twice: delete one</source>
        <translation>Um cabo desenhado duas vezes: exclua um</translation>
    </message>
    <message>
        <source>A repeated name: give each its own</source>
        <translation>Um nome repetido: dê a cada um o seu</translation>
    </message>
    <message>
        <source>A stored length far from the drawn one: check it</source>
        <translation>Uma extensão registrada muito diferente da desenhada: verifique-a</translation>
    </message>
    <message>
        <source>A guessed code page: check the accents</source>
        <translation>Uma codificação suposta: verifique os acentos</translation>
    </message>
    <message>
        <source>A node that leads nowhere: check its name</source>
        <translation>Um nó que não leva a lugar nenhum: verifique o nome</translation>
    </message>
    <message>
        <source>A stand-in for a node&apos;s name: name the node</source>
        <translation>Um nome de nó provisório: nomeie o nó</translation>
    </message>
    <message>
        <source>A cable from a node to itself: correct its ends</source>
        <translation>Um cabo de um nó a ele mesmo: corrija as pontas</translation>
    </message>
    <message>
        <source>A site far from its node: move it</source>
        <translation>Um local longe do seu nó: mova-o</translation>
    </message>
    <message>
        <source>Cables of one node that lie apart: check their ends</source>
        <translation>Cabos de um mesmo nó afastados: verifique as pontas</translation>
    </message>
    <message>
        <source>An unlikely flash density: check its unit</source>
        <translation>Uma densidade de raios improvável: verifique a unidade</translation>
    </message>
    <message>
        <source>An unlikely resistivity: check its unit</source>
        <translation>Uma resistividade improvável: verifique a unidade</translation>
    </message>
    <message>
        <source>Lines on a faulty feature: correct the feature</source>
        <translation>Linhas sobre uma feição defeituosa: corrija a feição</translation>
    </message>
    <message>
        <source>No lightning or soil data: cover the place</source>
        <translation>Sem dados de raios ou de solo: cubra o local</translation>
    </message>
    <message>
        <source>Direct strikes use up the limit: protect against them</source>
        <translation>As descargas diretas esgotam o limite: proteja-se delas</translation>
    </message>
    <message>
        <source>An assumed exchange: place the real one</source>
        <translation>Uma central suposta: posicione a real</translation>
    </message>
    <message>
        <source>Taken to be aerial: fill in the laying</source>
        <translation>Suposto aéreo: preencha a instalação</translation>
    </message>
    <message>
        <source>Taken to be unshielded: fill in the shield</source>
        <translation>Suposto sem blindagem: preencha a blindagem</translation>
    </message>
    <message>
        <source>An assumed insulation: fill it in</source>
        <translation>Uma isolação suposta: preencha-a</translation>
    </message>
    <message>
        <source>Taken to be rural: fill in the surroundings</source>
        <translation>Suposto rural: preencha o ambiente</translation>
    </message>
    <message>
        <source>An assumed shield resistance: fill in pairs and gauge</source>
        <translation>Uma resistência de blindagem suposta: preencha pares e bitola</translation>
    </message>
    <message>
        <source>An assumed kind of site: fill it in</source>
        <translation>Um tipo de local suposto: preencha-o</translation>
    </message>
    <message>
        <source>An SPD with no earth: fill in the earth</source>
        <translation>Um DPS sem aterramento: preencha o aterramento</translation>
    </message>
    <message>
        <source>A cable thinner than the table&apos;s: give its shield resistance</source>
        <translation>Um cabo mais fino que os da tabela: informe a resistência da blindagem</translation>
    </message>
    <message>
        <source>A shield beyond the formula&apos;s range: check its resistance</source>
        <translation>Uma blindagem fora da faixa da fórmula: verifique a resistência</translation>
    </message>
    <message>
        <source>A gap in the shield: make it continuous</source>
        <translation>Uma interrupção na blindagem: torne-a contínua</translation>
    </message>
    <message>
        <source>A line under 200 m: take its figure as rough</source>
        <translation>Uma linha com menos de 200 m: tome o valor como aproximado</translation>
    </message>
    <message>
        <source>A loop: remove the cable if it is a fault</source>
        <translation>Um laço: remova o cabo se for um erro</translation>
    </message>
    <message>
        <source>A hole in the lightning or soil data: fill it</source>
        <translation>Uma lacuna nos dados de raios ou de solo: preencha-a</translation>
    </message>
    <message>
        <source>A hole filled by your number: check that it suits</source>
        <translation>Uma lacuna preenchida com o seu número: verifique se serve</translation>
    </message>
    <message>
        <source>An earth of 0 Ω: empty it if there is none</source>
        <translation>Um aterramento de 0 Ω: esvazie o campo se não houver</translation>
    </message>
    <message>
        <source>An assumed drop: draw the real one</source>
        <translation>Um ramal suposto: desenhe o real</translation>
    </message>
    <message>
        <source>An open route: name the cables&apos; nodes</source>
        <translation>Uma rota em aberto: nomeie os nós dos cabos</translation>
    </message>
    <message>
        <source>A route in doubt: mend the fault on it</source>
        <translation>Uma rota duvidosa: corrija a falha que há nela</translation>
    </message>
    <message>
        <source>No equipment at the line&apos;s end: give its withstand voltage</source>
        <translation>Sem equipamento na ponta da linha: informe a tensão suportável</translation>
    </message>
    <message>
        <source>No equipment at the exchange: give its withstand voltage</source>
        <translation>Sem equipamento na central: informe a tensão suportável</translation>
    </message>
    <message>
        <source>Passes on one reading only: treat it as exceeding</source>
        <translation>Passa em apenas uma leitura: trate-a como excedente</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Salvar como</translation>
    </message>
    <message>
        <source>plan</source>
        <translation>plano</translation>
    </message>
    <message>
        <source>Soil resistivity (Ω·m): only if both ends are earthed</source>
        <translation>Resistividade do solo (Ω·m): só se as duas pontas forem aterradas</translation>
    </message>
    <message>
        <source>Heatmap</source>
        <translation>Mapa de calor</translation>
    </message>
    <message>
        <source>Risk by zone</source>
        <translation>Risco por zona</translation>
    </message>
    <message>
        <source>Longest unprotected line</source>
        <translation>Linha sem proteção mais longa</translation>
    </message>
    <message>
        <source>Compare with the run before, or with a file</source>
        <translation>Comparar com o cálculo anterior ou com um arquivo</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Relatório</translation>
    </message>
    <message>
        <source>Flagged lines as a spreadsheet</source>
        <translation>Linhas sinalizadas em planilha</translation>
    </message>
    <message>
        <source>Problems as a spreadsheet</source>
        <translation>Problemas em planilha</translation>
    </message>
    <message>
        <source>Stroke: drop one on the map</source>
        <translation>Raio: posicionar um no mapa</translation>
    </message>
    <message>
        <source>Stroke: replay a storm</source>
        <translation>Raio: reproduzir uma tempestade</translation>
    </message>
    <message>
        <source>Stroke: years of them, against K.46</source>
        <translation>Raio: anos deles, frente à K.46</translation>
    </message>
    <message>
        <source>Shielding: guard wire</source>
        <translation>Blindagem: fio de guarda</translation>
    </message>
    <message>
        <source>Shielding: tubular tower</source>
        <translation>Blindagem: torre tubular</translation>
    </message>
    <message>
        <source>Shielding: three-legged tower</source>
        <translation>Blindagem: torre de três pernas</translation>
    </message>
    <message>
        <source>Shielding: four-legged tower</source>
        <translation>Blindagem: torre de quatro pernas</translation>
    </message>
    <message>
        <source>Shielding: ladder tray</source>
        <translation>Blindagem: leito de cabos</translation>
    </message>
    <message>
        <source>Shielding: refraction at an earth</source>
        <translation>Blindagem: refração num aterramento</translation>
    </message>
    <message>
        <source>Shielding: cable shield</source>
        <translation>Blindagem: blindagem do cabo</translation>
    </message>
    <message>
        <source>Shielding: geometric mean radius</source>
        <translation>Blindagem: raio médio geométrico</translation>
    </message>
    <message>
        <source>Shielding: any arrangement</source>
        <translation>Blindagem: qualquer arranjo</translation>
    </message>
    <message>
        <source>Shielding: on the map</source>
        <translation>Blindagem: no mapa</translation>
    </message>
    <message>
        <source>Short link: one strike</source>
        <translation>Enlace curto: uma descarga</translation>
    </message>
    <message>
        <source>Short link: on the map</source>
        <translation>Enlace curto: no mapa</translation>
    </message>
    <message>
        <source>Sheath: one case</source>
        <translation>Capa: um caso</translation>
    </message>
    <message>
        <source>Sheath: on the map, beside a power line</source>
        <translation>Capa: no mapa, junto a uma linha elétrica</translation>
    </message>
    <message>
        <source>shielded</source>
        <translation>blindado</translation>
    </message>
    <message>
        <source>bare</source>
        <translation>nu</translation>
    </message>
    <message>
        <source>earth</source>
        <translation>terra</translation>
    </message>
    <message>
        <source>before</source>
        <translation>antes</translation>
    </message>
    <message>
        <source>share</source>
        <translation>parcela</translation>
    </message>
    <message>
        <source>cautious reading</source>
        <translation>leitura prudente</translation>
    </message>
    <message>
        <source>Distance from the start (m)</source>
        <translation>Distância desde a origem (m)</translation>
    </message>
    <message>
        <source>Risk a year</source>
        <translation>Risco por ano</translation>
    </message>
    <message>
        <source>Not assessed</source>
        <translation>Não avaliada</translation>
    </message>
    <message>
        <source>Lines cured</source>
        <translation>Linhas corrigidas</translation>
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
        <translation>%1, como grade</translation>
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
        <translation>Uma densidade 0 é real: senão, conta como sem dados</translation>
    </message>
    <message>
        <source>Accepted measures: their measure_id, separated by commas; the rest is planned around them</source>
        <translation>Medidas aceitas: seus measure_id, separados por vírgulas; o resto é planejado em torno delas</translation>
    </message>
    <message>
        <source>Angle θ (°): 0 for a link that points away from the strike</source>
        <translation>Ângulo θ (°): 0 para um enlace que se afasta da descarga</translation>
    </message>
    <message>
        <source>Armour of buried cables: a case file of sheath</source>
        <translation>Armadura dos cabos enterrados: um arquivo de caso de capa</translation>
    </message>
    <message>
        <source>Armoured sheath beside a power line</source>
        <translation>Capa armada junto a uma linha elétrica</translation>
    </message>
    <message>
        <source>Assess</source>
        <translation>Avaliar</translation>
    </message>
    <message>
        <source>Assess lightning risk (K.46)</source>
        <translation>Avaliar o risco de raios (K.46)</translation>
    </message>
    <message>
        <source>Bar radius (mm)</source>
        <translation>Raio da barra (mm)</translation>
    </message>
    <message>
        <source>Bar width (mm)</source>
        <translation>Largura da barra (mm)</translation>
    </message>
    <message>
        <source>Budget: cure as many lines as this sum allows</source>
        <translation>Verba: corrigir tantas linhas quanto esta soma permitir</translation>
    </message>
    <message>
        <source>CRS of inputs that have none: such as EPSG:2154</source>
        <translation>SRC dos dados que não o têm: como EPSG:2154</translation>
    </message>
    <message>
        <source>Cable layers: their names, separated by commas; * and ? are wildcards</source>
        <translation>Camadas de cabos: seus nomes, separados por vírgulas; * e ? são curingas</translation>
    </message>
    <message>
        <source>Cable radius (mm): or a bundle&apos;s geometric mean radius</source>
        <translation>Raio do cabo (mm): ou raio médio geométrico de um feixe</translation>
    </message>
    <message>
        <source>Cables: a file, folder, archive or database, which may hold the sites too</source>
        <translation>Cabos: um arquivo, pasta, arquivo compactado ou banco de dados, que pode conter também os locais</translation>
    </message>
    <message>
        <source>Case: the cable, its earths and its exposure</source>
        <translation>Caso: o cabo, seus aterramentos e sua exposição</translation>
    </message>
    <message>
        <source>Cell size for data in degrees: that of the counts, or 0.1, if not given</source>
        <translation>Tamanho da célula para dados em graus: por padrão o das contagens, ou 0,1</translation>
    </message>
    <message>
        <source>Cell size for projected data (m): that of the counts, or 10,000, if not given</source>
        <translation>Tamanho da célula para dados projetados (m): por padrão o das contagens, ou 10 000</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Alterações</translation>
    </message>
    <message>
        <source>Chooses SPDs, earths, and stretches to bury or shield, so that every line is within R_Ti on both readings at the least total cost, and gives a cost that no plan can beat. The plan is checked by a full reassessment. It holds the measures, a bill of materials, and the protected cables and sites, which assess can read. The default prices are illustrative.</source>
        <translation>Escolhe DPS, aterramentos e trechos a enterrar ou blindar para que cada linha fique dentro de R_Ti nas duas leituras ao menor custo total, e dá um custo que nenhum plano pode bater. O plano é verificado por uma reavaliação completa. Contém as medidas, uma lista de materiais e os cabos e locais protegidos, que assess pode ler. Os preços padrão são ilustrativos.</translation>
    </message>
    <message>
        <source>Code page of text that states none: such as CP1250; detected if not given</source>
        <translation>Codificação do texto que não a declara: como CP1250; detectada por padrão</translation>
    </message>
    <message>
        <source>Companion methods</source>
        <translation>Métodos complementares</translation>
    </message>
    <message>
        <source>Compare two results</source>
        <translation>Comparar dois resultados</translation>
    </message>
    <message>
        <source>Conductors: a file of them, for solve and gmr</source>
        <translation>Condutores: um arquivo que os descreve, para solve e gmr</translation>
    </message>
    <message>
        <source>Cost of a metre of shielded cable: the default is illustrative</source>
        <translation>Custo de um metro de cabo blindado: o valor padrão é ilustrativo</translation>
    </message>
    <message>
        <source>Cost of a site visit: the default is illustrative</source>
        <translation>Custo de uma visita: o valor padrão é ilustrativo</translation>
    </message>
    <message>
        <source>Cost of an SPD for each pair: the default is illustrative</source>
        <translation>Custo de um DPS por par: o valor padrão é ilustrativo</translation>
    </message>
    <message>
        <source>Cost of an earth: the default is illustrative</source>
        <translation>Custo de um aterramento: o valor padrão é ilustrativo</translation>
    </message>
    <message>
        <source>Cost of burying a metre: the default is illustrative</source>
        <translation>Custo de enterrar um metro: o valor padrão é ilustrativo</translation>
    </message>
    <message>
        <source>Cost of one damage: gives each measure&apos;s saving and payback time</source>
        <translation>Custo de um dano: dá a economia e o tempo de retorno de cada medida</translation>
    </message>
    <message>
        <source>Count field: found by its name if not given</source>
        <translation>Campo da contagem: por padrão é achado pelo nome</translation>
    </message>
    <message>
        <source>Count planned cables and sites in</source>
        <translation>Contar os cabos e locais projetados</translation>
    </message>
    <message>
        <source>Currency of the prices: such as EUR</source>
        <translation>Moeda dos preços: como EUR</translation>
    </message>
    <message>
        <source>Current of the stroke (kA)</source>
        <translation>Corrente da descarga (kA)</translation>
    </message>
    <message>
        <source>Cuts each line of a cable map into sections, samples flash density and soil resistivity along it, and applies ITU-T K.46. Writes a styled GeoPackage that shows which lines exceed the tolerable risk, and why. Only the cables&apos; geometry is required; each assumption is listed in the layer problems.</source>
        <translation>Divide cada linha de um mapa de cabos em seções, amostra a densidade de raios e a resistividade do solo, e aplica a UIT-T K.46. Grava um GeoPackage com estilo que mostra quais linhas excedem o risco tolerável, e por quê. Só a geometria dos cabos é exigida; cada suposição consta na camada problems.</translation>
    </message>
    <message>
        <source>Derives the e.m.f. along each line from the two geometries, the inducing current and the soil, solves the line&apos;s sheath, and maps its voltage and current against your limits. A case file gives buried shielded cables a steel armour; without one, the shield is linear.</source>
        <translation>Deduz a f.e.m. ao longo de cada linha a partir das duas geometrias, da corrente indutora e do solo, resolve a capa da linha e mapeia sua tensão e corrente frente aos seus limites. Um arquivo de caso dá armadura de aço aos cabos blindados enterrados; sem ele, a blindagem é linear.</translation>
    </message>
    <message>
        <source>Diameter of the wire (mm)</source>
        <translation>Diâmetro do fio (mm)</translation>
    </message>
    <message>
        <source>Distance S (m): from the strike to the link&apos;s near end</source>
        <translation>Distância S (m): da descarga à ponta próxima do enlace</translation>
    </message>
    <message>
        <source>Distance d (mm): from the cable to a wire or tube, or from a leg to the tower&apos;s axis</source>
        <translation>Distância d (mm): do cabo a um fio ou tubo, ou de uma perna ao eixo da torre</translation>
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
        <translation>Aterramento (Ω): nenhum por padrão</translation>
    </message>
    <message>
        <source>Earth assumed for an SPD that has none (Ω)</source>
        <translation>Aterramento suposto para um DPS que não o tem (Ω)</translation>
    </message>
    <message>
        <source>Environment</source>
        <translation>Ambiente</translation>
    </message>
    <message>
        <source>Environment band: its number, or mean</source>
        <translation>Banda do ambiente: seu número, ou mean</translation>
    </message>
    <message>
        <source>Environment field: of the polygons</source>
        <translation>Campo do ambiente: o dos polígonos</translation>
    </message>
    <message>
        <source>Environment variable: of a NetCDF file that has several</source>
        <translation>Variável do ambiente: de um arquivo NetCDF que tem várias</translation>
    </message>
    <message>
        <source>Environment: polygons or a classified grid, for cables that state none</source>
        <translation>Ambiente: polígonos ou uma grade classificada, para os cabos que não o indicam</translation>
    </message>
    <message>
        <source>Exchange to add: X,Y in the cables&apos; CRS</source>
        <translation>Central a adicionar: X,Y no SRC dos cabos</translation>
    </message>
    <message>
        <source>Exchanges&apos; equipment (kV): such as 1.5, for exchanges and remotes that state no withstand voltage; only the cable counts if not given</source>
        <translation>Equipamento das centrais (kV): como 1,5, para centrais e remotas sem tensão suportável; por padrão só o cabo conta</translation>
    </message>
    <message>
        <source>Explain a line</source>
        <translation>Explicar uma linha</translation>
    </message>
    <message>
        <source>Exponent a of the wave (1/s)</source>
        <translation>Expoente a da onda (1/s)</translation>
    </message>
    <message>
        <source>Exponent b of the wave (1/s)</source>
        <translation>Expoente b da onda (1/s)</translation>
    </message>
    <message>
        <source>Fail unless all the plant is assessed and every line is ok</source>
        <translation>Falhar a menos que toda a rede seja avaliada e cada linha esteja conforme</translation>
    </message>
    <message>
        <source>Farthest a site may be from its cable (m)</source>
        <translation>Distância máxima de um local ao seu cabo (m)</translation>
    </message>
    <message>
        <source>Farthest stroke that counts (km)</source>
        <translation>Descarga mais distante que conta (km)</translation>
    </message>
    <message>
        <source>Field components: vertical or horizontal; both if not given</source>
        <translation>Componentes do campo: vertical ou horizontal; ambas por padrão</translation>
    </message>
    <message>
        <source>Field terms: any of static, induction and radiation, separated by commas; all if not given</source>
        <translation>Termos do campo: static, induction ou radiation, separados por vírgulas; todos por padrão</translation>
    </message>
    <message>
        <source>Field that names them: name, zone or id if not given</source>
        <translation>Campo que as nomeia: por padrão name, zone ou id</translation>
    </message>
    <message>
        <source>Figure: the sketch or plot, as SVG</source>
        <translation>Figura: o esboço ou o gráfico, em SVG</translation>
    </message>
    <message>
        <source>Flash density band: its number, or mean</source>
        <translation>Banda da densidade: seu número, ou mean</translation>
    </message>
    <message>
        <source>Flash density factor: such as the share of flashes that reach the ground</source>
        <translation>Fator da densidade: como a parcela dos raios que atinge o solo</translation>
    </message>
    <message>
        <source>Flash density field: of the polygons, or else of the cables</source>
        <translation>Campo da densidade: o dos polígonos ou, senão, dos cabos</translation>
    </message>
    <message>
        <source>Flash density uncertainty factor: a geometric standard deviation</source>
        <translation>Fator de incerteza da densidade: um desvio padrão geométrico</translation>
    </message>
    <message>
        <source>Flash density unit: flashes per km² a year or a day, or thunderstorm days a year; the grid&apos;s own if it states one</source>
        <translation>Unidade da densidade: raios por km² por ano ou dia, ou dias de trovoada por ano; a da grade se ela indicar</translation>
    </message>
    <message>
        <source>Flash density variable: of a NetCDF file that has several</source>
        <translation>Variável da densidade: de um arquivo NetCDF que tem várias</translation>
    </message>
    <message>
        <source>Flash density where there is no data (per km² a year)</source>
        <translation>Densidade onde não há dados (por km² por ano)</translation>
    </message>
    <message>
        <source>For land with no plant yet, maps the longest unprotected, unshielded line that stays within R_Ti (K.46 Appendix III), on the finer of the two grids. With two numbers and no output, it gives the one length.</source>
        <translation>Para um terreno ainda sem rede, mapeia a linha mais longa sem proteção nem blindagem que fica dentro de R_Ti (K.46, apêndice III), na mais fina das duas grades. Com dois números e sem saída, dá essa única extensão.</translation>
    </message>
    <message>
        <source>Forbidden measures: any of spd, earth, joint, bury and shield, separated by commas</source>
        <translation>Medidas proibidas: spd, earth, joint, bury ou shield, separadas por vírgulas</translation>
    </message>
    <message>
        <source>Forbidden places: ids of sites, cables or new joints, separated by commas</source>
        <translation>Locais proibidos: identificadores de locais, cabos ou novas emendas, separados por vírgulas</translation>
    </message>
    <message>
        <source>Frequency (Hz): such as 16.7, 50 or 60</source>
        <translation>Frequência (Hz): como 16,7, 50 ou 60</translation>
    </message>
    <message>
        <source>Further cable layers</source>
        <translation>Mais camadas de cabos</translation>
    </message>
    <message>
        <source>Further cost of an earth for each Ω·m: the default is illustrative</source>
        <translation>Custo adicional de um aterramento por Ω·m: o valor padrão é ilustrativo</translation>
    </message>
    <message>
        <source>Further site layers</source>
        <translation>Mais camadas de locais</translation>
    </message>
    <message>
        <source>Fuse rating (A²s)</source>
        <translation>Capacidade do fusível (A²s)</translation>
    </message>
    <message>
        <source>G_TERM: the share of the stroke&apos;s current that passes through the earths</source>
        <translation>G_TERM: a parcela da corrente da descarga que passa pelos aterramentos</translation>
    </message>
    <message>
        <source>Gives a line&apos;s worksheet: each section, node and factor with the clause of K.46 that it comes from, so that the verdict can be redone by hand. It needs only the result.</source>
        <translation>Dá a memória de cálculo de uma linha: cada seção, nó e fator com a cláusula da K.46 de que vem, para refazer o veredito à mão. Só precisa do resultado.</translation>
    </message>
    <message>
        <source>Gives the induced voltage, ground potential rise, current and I²t that a nearby strike causes on a link between buildings, at the worst, middle and best angles, with verdicts on its isolation and fuse. Given a network, it maps the zone around each short link where a strike does damage, and the events a year.</source>
        <translation>Dá a tensão induzida, a elevação do potencial de terra, a corrente e o I²t que uma descarga próxima causa num enlace entre edifícios, nos ângulos pior, médio e melhor, com vereditos sobre a isolação e o fusível. Com uma rede, mapeia a zona em torno de cada enlace curto onde uma descarga causa dano, e os eventos por ano.</translation>
    </message>
    <message>
        <source>Gives the share of a lightning current that a cable carries beside a guard wire, on a tower or in a tray, both by ITU-T K.101&apos;s equation and as solved. Other kinds give the refraction at an earth, a cable shield&apos;s factor, a geometric mean radius, and the shares in any arrangement. The kind map reads the dimensions from the fields of cables and sites.</source>
        <translation>Dá a parcela de uma corrente de raio que um cabo conduz junto a um fio de guarda, numa torre ou num leito, pela equação da UIT-T K.101 e resolvida. Outros tipos dão a refração num aterramento, o fator de uma blindagem, um raio médio geométrico e as parcelas em qualquer arranjo. O tipo map lê as dimensões dos campos de cabos e locais.</translation>
    </message>
    <message>
        <source>Ground flash density: a number, a grid or polygons</source>
        <translation>Densidade de raios no solo: um número, uma grade ou polígonos</translation>
    </message>
    <message>
        <source>Guard wire radius (mm)</source>
        <translation>Raio do fio de guarda (mm)</translation>
    </message>
    <message>
        <source>Hazard: the line&apos;s means, or each section&apos;s own</source>
        <translation>Perigo: as médias da linha, ou o de cada seção</translation>
    </message>
    <message>
        <source>Height h of the loop (m)</source>
        <translation>Altura h do laço (m)</translation>
    </message>
    <message>
        <source>Height of aerial cables (m)</source>
        <translation>Altura dos cabos aéreos (m)</translation>
    </message>
    <message>
        <source>Height of the channel (km)</source>
        <translation>Altura do canal (km)</translation>
    </message>
    <message>
        <source>Height of the source (m)</source>
        <translation>Altura da fonte (m)</translation>
    </message>
    <message>
        <source>Height of the wire (m)</source>
        <translation>Altura do fio (m)</translation>
    </message>
    <message>
        <source>Hexagon width (m): to suit the region if not given</source>
        <translation>Largura dos hexágonos (m): por padrão conforme a região</translation>
    </message>
    <message>
        <source>Inducing current (A): the part that returns through the earth</source>
        <translation>Corrente indutora (A): a parte que retorna pela terra</translation>
    </message>
    <message>
        <source>Inductance of the loop (µH): from its size if not given</source>
        <translation>Indutância do laço (µH): por padrão conforme o tamanho</translation>
    </message>
    <message>
        <source>Induction from a power line or railway</source>
        <translation>Indução de uma linha elétrica ou ferrovia</translation>
    </message>
    <message>
        <source>Inspect a cable map</source>
        <translation>Inspecionar um mapa de cabos</translation>
    </message>
    <message>
        <source>Installation</source>
        <translation>Instalação</translation>
    </message>
    <message>
        <source>Isolation voltage (kV)</source>
        <translation>Tensão de isolação (kV)</translation>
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
        <translation>Fuga de uma blindagem enterrada (S/km): 0 sob capa plástica</translation>
    </message>
    <message>
        <source>Leg radius (mm)</source>
        <translation>Raio da perna (mm)</translation>
    </message>
    <message>
        <source>Length (km)</source>
        <translation>Extensão (km)</translation>
    </message>
    <message>
        <source>Length of a cell (m): 10, or less for a front under 3.3 µs, if not given</source>
        <translation>Comprimento de uma célula (m): por padrão 10, ou menos para uma frente abaixo de 3,3 µs</translation>
    </message>
    <message>
        <source>Line: its line_id</source>
        <translation>Linha: seu line_id</translation>
    </message>
    <message>
        <source>List the problems of the input, in place of the flagged lines</source>
        <translation>Listar os problemas dos dados, em vez das linhas sinalizadas</translation>
    </message>
    <message>
        <source>Lists a map&apos;s layers, and shows which fields and values are recognised, what would be assumed, and the faults of the topology, with likely exchanges and snapping distances. It can write its findings as a settings file to edit.</source>
        <translation>Lista as camadas de um mapa e mostra os campos e valores reconhecidos, o que seria suposto e as falhas de topologia, com as centrais e distâncias de aderência prováveis. Pode gravar o que achou num arquivo de configurações para editar.</translation>
    </message>
    <message>
        <source>Load to earth at each start and end (Ω): open if not given</source>
        <translation>Carga para a terra em cada ponta (Ω): aberta por padrão</translation>
    </message>
    <message>
        <source>Longest drop that is assumed to a subscriber (m): 0 assumes none</source>
        <translation>Ramal mais longo suposto até um assinante (m): 0 não supõe nenhum</translation>
    </message>
    <message>
        <source>Longest line to map (m)</source>
        <translation>Linha mais longa a mapear (m)</translation>
    </message>
    <message>
        <source>Longest section (m): longer ones are divided equally</source>
        <translation>Seção mais longa (m): as maiores são divididas em partes iguais</translation>
    </message>
    <message>
        <source>Loss L_i for each damage</source>
        <translation>Perda L_i por dano</translation>
    </message>
    <message>
        <source>Make a flash-density grid</source>
        <translation>Criar uma grade de densidade de raios</translation>
    </message>
    <message>
        <source>Makes a grid of flashes per km² a year from stroke points, or from counts at cell centres, and the period observed. Each cell is divided by its true area. The grid covers the data&apos;s bounding box, where a cell with no lightning is 0, so use it only inside the area that was observed.</source>
        <translation>Cria uma grade de raios por km² por ano a partir de pontos de descarga, ou de contagens nos centros das células, e do período observado. Cada célula é dividida pela sua área real. A grade cobre a extensão dos dados, onde uma célula sem raios vale 0: use-a só dentro da área observada.</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Mapa</translation>
    </message>
    <message>
        <source>Map and report</source>
        <translation>Mapas e relatórios</translation>
    </message>
    <message>
        <source>Matches the lines of two results by line_id, and tells which changed verdict, got better or worse, are new or are gone. With an output, it also writes them as a styled layer. A plan counts as a result.</source>
        <translation>Associa as linhas de dois resultados por line_id e diz quais mudaram de veredito, melhoraram ou pioraram, são novas ou sumiram. Com uma saída, também as grava como camada com estilo. Um plano conta como resultado.</translation>
    </message>
    <message>
        <source>Median of the random currents (kA)</source>
        <translation>Mediana das correntes aleatórias (kA)</translation>
    </message>
    <message>
        <source>Merge the parts of a divided run</source>
        <translation>Juntar as partes de um cálculo dividido</translation>
    </message>
    <message>
        <source>Nearby strike on a short link</source>
        <translation>Descarga próxima a um enlace curto</translation>
    </message>
    <message>
        <source>Offset s (mm): from the cable to the nearest leg, or to either bar of a tray</source>
        <translation>Afastamento s (mm): do cabo à perna mais próxima, ou a uma barra do leito</translation>
    </message>
    <message>
        <source>One stroke at: X,Y in the network&apos;s CRS</source>
        <translation>Uma descarga em: X,Y no SRC da rede</translation>
    </message>
    <message>
        <source>Only this line: its line_id</source>
        <translation>Apenas esta linha: seu line_id</translation>
    </message>
    <message>
        <source>Or a storm: strokes with their position, time and peak current</source>
        <translation>Ou uma tempestade: descargas com posição, hora e corrente de pico</translation>
    </message>
    <message>
        <source>Or bar height (mm)</source>
        <translation>Ou altura da barra (mm)</translation>
    </message>
    <message>
        <source>Or its field: current_a if not given</source>
        <translation>Ou seu campo: current_a por padrão</translation>
    </message>
    <message>
        <source>Or years of random strokes: around one line</source>
        <translation>Ou anos de descargas aleatórias: em torno de uma linha</translation>
    </message>
    <message>
        <source>Or your own polygons</source>
        <translation>Ou seus próprios polígonos</translation>
    </message>
    <message>
        <source>Part: K/N assesses the K-th of N shares of the exchange areas</source>
        <translation>Parte: K/N avalia a K-ésima de N porções das áreas de central</translation>
    </message>
    <message>
        <source>Parts: the result of each</source>
        <translation>Partes: o resultado de cada uma</translation>
    </message>
    <message>
        <source>Peak current field: found by its name if not given</source>
        <translation>Campo da corrente de pico: por padrão é achado pelo nome</translation>
    </message>
    <message>
        <source>Peak current of one stroke (kA)</source>
        <translation>Corrente de pico de uma descarga (kA)</translation>
    </message>
    <message>
        <source>Perfect ground: instead of the resistivity</source>
        <translation>Solo perfeito: em vez da resistividade</translation>
    </message>
    <message>
        <source>Period observed (days)</source>
        <translation>Período observado (dias)</translation>
    </message>
    <message>
        <source>Period observed (years)</source>
        <translation>Período observado (anos)</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Planejar</translation>
    </message>
    <message>
        <source>Plan the cheapest protection</source>
        <translation>Planejar a proteção mais barata</translation>
    </message>
    <message>
        <source>Position of the cable: outside a tube, or at the centre of legs, if not given</source>
        <translation>Posição do cabo: por padrão fora de um tubo, ou no centro das pernas</translation>
    </message>
    <message>
        <source>Power lines or railway</source>
        <translation>Linhas elétricas ou ferrovia</translation>
    </message>
    <message>
        <source>Prepare</source>
        <translation>Preparar</translation>
    </message>
    <message>
        <source>Prints a result as a PDF, with a page for the whole network and one for each exchange area, the worst first. Each has a map, a legend, a scale bar and a summary.</source>
        <translation>Imprime um resultado em PDF, com uma página para toda a rede e uma por área de central, a pior primeiro. Cada uma tem mapa, legenda, escala e resumo.</translation>
    </message>
    <message>
        <source>Profile: ready settings for a standard data model</source>
        <translation>Perfil: configurações prontas para um modelo de dados padrão</translation>
    </message>
    <message>
        <source>Radius of the link&apos;s cable (mm)</source>
        <translation>Raio do cabo do enlace (mm)</translation>
    </message>
    <message>
        <source>Radius of the sheaths (mm)</source>
        <translation>Raio das capas (mm)</translation>
    </message>
    <message>
        <source>Ranks hexagons, exchange areas or your own polygons by the lines that exceed in them. A line counts where it ends, so the totals over the zones equal those over the lines. Lines that could not be assessed are counted apart.</source>
        <translation>Ordena hexágonos, áreas de central ou seus próprios polígonos pelas linhas que neles excedem. Uma linha conta onde termina, de modo que os totais das zonas igualam os das linhas. As linhas não avaliadas são contadas à parte.</translation>
    </message>
    <message>
        <source>Reach</source>
        <translation>Alcance</translation>
    </message>
    <message>
        <source>Rejected measures: their measure_id, separated by commas</source>
        <translation>Medidas rejeitadas: seus measure_id, separados por vírgulas</translation>
    </message>
    <message>
        <source>Relative permittivity of lossy ground</source>
        <translation>Permissividade relativa do solo com perdas</translation>
    </message>
    <message>
        <source>Replace the output if it exists</source>
        <translation>Substituir a saída se existir</translation>
    </message>
    <message>
        <source>Resistance of a new or better earth (Ω)</source>
        <translation>Resistência de um aterramento novo ou melhorado (Ω)</translation>
    </message>
    <message>
        <source>Resistance of the loop (Ω)</source>
        <translation>Resistência do laço (Ω)</translation>
    </message>
    <message>
        <source>Resistivity band: its number, or mean</source>
        <translation>Banda da resistividade: seu número, ou mean</translation>
    </message>
    <message>
        <source>Resistivity field: of the polygons, or else of the cables</source>
        <translation>Campo da resistividade: o dos polígonos ou, senão, dos cabos</translation>
    </message>
    <message>
        <source>Resistivity uncertainty factor: a geometric standard deviation</source>
        <translation>Fator de incerteza da resistividade: um desvio padrão geométrico</translation>
    </message>
    <message>
        <source>Resistivity variable: of a NetCDF file that has several</source>
        <translation>Variável da resistividade: de um arquivo NetCDF que tem várias</translation>
    </message>
    <message>
        <source>Resistivity where there is no data (Ω·m)</source>
        <translation>Resistividade onde não há dados (Ω·m)</translation>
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
        <translation>Risco de descargas diretas R_d: é subtraído de R_T</translation>
    </message>
    <message>
        <source>Risk heatmap</source>
        <translation>Mapa de calor do risco</translation>
    </message>
    <message>
        <source>Sectioning: whether the verdict follows the standard&apos;s reading, or the cautious one, which counts each short stretch as the cable that it is</source>
        <translation>Seccionamento: se o veredito segue a leitura da norma ou a prudente, que conta cada trecho curto como o cabo que é</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semente</translation>
    </message>
    <message>
        <source>Settings file to edit</source>
        <translation>Arquivo de configurações para editar</translation>
    </message>
    <message>
        <source>Settings file: options, field and value mappings, and a cable catalogue</source>
        <translation>Arquivo de configurações: opções, correspondências de campos e valores, e catálogo de cabos</translation>
    </message>
    <message>
        <source>Share by which a risk may differ and be unchanged</source>
        <translation>Diferença relativa abaixo da qual um risco não muda</translation>
    </message>
    <message>
        <source>Share of lightning that was detected</source>
        <translation>Parcela dos raios que foi detectada</translation>
    </message>
    <message>
        <source>Sheath current limit (A)</source>
        <translation>Limite de corrente da capa (A)</translation>
    </message>
    <message>
        <source>Shield resistance (Ω/km)</source>
        <translation>Resistência da blindagem (Ω/km)</translation>
    </message>
    <message>
        <source>Shielding factors (K.101)</source>
        <translation>Fatores de blindagem (K.101)</translation>
    </message>
    <message>
        <source>Simulate lightning strokes</source>
        <translation>Simular descargas atmosféricas</translation>
    </message>
    <message>
        <source>Simulates the surge that a nearby stroke induces on the mapped overhead plant, with its bends, branches, earths and SPDs, and maps the peak voltage against the withstand. It can replay a storm from a lightning-location export, or draw years of random strokes and set the outcome beside K.46&apos;s estimate.</source>
        <translation>Simula o surto que uma descarga próxima induz na rede aérea do mapa, com suas curvas, ramos, aterramentos e DPS, e mapeia a tensão de pico frente à suportável. Pode reproduzir uma tempestade de uma exportação de localização de raios, ou sortear anos de descargas aleatórias e comparar com a estimativa da K.46.</translation>
    </message>
    <message>
        <source>Site layers: their names, separated by commas; * and ? are wildcards; or none</source>
        <translation>Camadas de locais: seus nomes, separados por vírgulas; * e ? são curingas; ou none</translation>
    </message>
    <message>
        <source>Sites or nodes that are exchanges: their ids, separated by commas</source>
        <translation>Locais ou nós que são centrais: seus identificadores, separados por vírgulas</translation>
    </message>
    <message>
        <source>Sites: exchanges, remotes, subscribers and joints, if not in the network</source>
        <translation>Locais: centrais, remotas, assinantes e emendas, se não estiverem na rede</translation>
    </message>
    <message>
        <source>Soil resistivity: a number, a grid or polygons</source>
        <translation>Resistividade do solo: um número, uma grade ou polígonos</translation>
    </message>
    <message>
        <source>Soil unit: Ω·m, Ω·cm, or conductivity in S/m or mS/m; the grid&apos;s own if it states one</source>
        <translation>Unidade do solo: Ω·m, Ω·cm, ou condutividade em S/m ou mS/m; a da grade se ela indicar</translation>
    </message>
    <message>
        <source>Solves the voltage and current along a steel-armoured sheath, whose impedance depends on its current, under a given e.m.f. and earthing. Gives the screening factors, and the e.m.f. that is left on the pairs. If the solution does not converge, there is no result.</source>
        <translation>Resolve a tensão e a corrente ao longo de uma capa com armadura de aço, cuja impedância depende da corrente, sob uma f.e.m. e um aterramento dados. Dá os fatores de redução e a f.e.m. que resta nos pares. Se a solução não convergir, não há resultado.</translation>
    </message>
    <message>
        <source>Speed of the return stroke (m/µs)</source>
        <translation>Velocidade da descarga de retorno (m/µs)</translation>
    </message>
    <message>
        <source>Standard deviation of their logarithm</source>
        <translation>Desvio padrão do seu logaritmo</translation>
    </message>
    <message>
        <source>Steepness of the stroke (kA/µs)</source>
        <translation>Taxa de subida da descarga (kA/µs)</translation>
    </message>
    <message>
        <source>Step of the profile (km)</source>
        <translation>Passo do perfil (km)</translation>
    </message>
    <message>
        <source>Stored length field: in metres, to replace the drawn length</source>
        <translation>Campo da extensão registrada: em metros, no lugar da desenhada</translation>
    </message>
    <message>
        <source>Strategy: the least total cost, or the loop of K.46 Appendix II</source>
        <translation>Estratégia: o menor custo total, ou o laço do apêndice II da K.46</translation>
    </message>
    <message>
        <source>Stroke current to share (kA)</source>
        <translation>Corrente de descarga a repartir (kA)</translation>
    </message>
    <message>
        <source>Strokes in a flash: 1 if the rows are flashes</source>
        <translation>Descargas por raio: 1 se as linhas da tabela forem raios</translation>
    </message>
    <message>
        <source>Strokes, or counts at cell centres</source>
        <translation>Descargas, ou contagens nos centros das células</translation>
    </message>
    <message>
        <source>Subscribers&apos; equipment (kV): such as 1.5, for subscribers and free ends that state no withstand voltage; only the cable counts if not given</source>
        <translation>Equipamento dos assinantes (kV): como 1,5, para assinantes e pontas livres sem tensão suportável; por padrão só o cabo conta</translation>
    </message>
    <message>
        <source>Surge impedance (Ω): 400 for aerial cable and 100 for buried</source>
        <translation>Impedância de surto (Ω): 400 para cabo aéreo e 100 para enterrado</translation>
    </message>
    <message>
        <source>Surge impedance after it (Ω): an open end if not given</source>
        <translation>Impedância de surto depois dele (Ω): uma ponta aberta por padrão</translation>
    </message>
    <message>
        <source>Surge impedance before the earth (Ω)</source>
        <translation>Impedância de surto antes do aterramento (Ω)</translation>
    </message>
    <message>
        <source>Take this line alone: its line_id; the longest, for random strokes, if not given</source>
        <translation>Usar apenas esta linha: seu line_id; por padrão a mais longa, para descargas aleatórias</translation>
    </message>
    <message>
        <source>That current is: the wave&apos;s true peak, or the coefficient of its two exponentials</source>
        <translation>Essa corrente é: o pico real da onda, ou o coeficiente das duas exponenciais</translation>
    </message>
    <message>
        <source>Threads: all cores if not given</source>
        <translation>Threads: todos os núcleos por padrão</translation>
    </message>
    <message>
        <source>Time limit of the run (s): 10, or 0.5 for each exchange area, if not given</source>
        <translation>Tempo limite do cálculo (s): por padrão 10, ou 0,5 por área de central</translation>
    </message>
    <message>
        <source>Time simulated (µs): until the surge has passed if not given</source>
        <translation>Tempo simulado (µs): por padrão até o surto passar</translation>
    </message>
    <message>
        <source>Time to half, of the others (µs)</source>
        <translation>Tempo de meia onda, das demais (µs)</translation>
    </message>
    <message>
        <source>Time to its peak (µs)</source>
        <translation>Tempo até o pico (µs)</translation>
    </message>
    <message>
        <source>Time to zero, of a triangle (µs)</source>
        <translation>Tempo até zero, de um triângulo (µs)</translation>
    </message>
    <message>
        <source>Tube radius (mm)</source>
        <translation>Raio do tubo (mm)</translation>
    </message>
    <message>
        <source>Unit of that field</source>
        <translation>Unidade desse campo</translation>
    </message>
    <message>
        <source>Voltage at which an SPD clamps (V)</source>
        <translation>Tensão em que um DPS limita (V)</translation>
    </message>
    <message>
        <source>Voltage limit (V)</source>
        <translation>Limite de tensão (V)</translation>
    </message>
    <message>
        <source>Waveform at: X,Y near a cable</source>
        <translation>Forma de onda em: X,Y perto de um cabo</translation>
    </message>
    <message>
        <source>Waveform of the current</source>
        <translation>Forma de onda da corrente</translation>
    </message>
    <message>
        <source>Widest gap between cables that is closed (m)</source>
        <translation>Maior lacuna entre cabos que é fechada (m)</translation>
    </message>
    <message>
        <source>Width W (m): between the link&apos;s ends</source>
        <translation>Largura W (m): entre as pontas do enlace</translation>
    </message>
    <message>
        <source>Withstand voltage at the ends (kV)</source>
        <translation>Tensão suportável nas pontas (kV)</translation>
    </message>
    <message>
        <source>Work order of a plan: each place with its map, work, materials and lines</source>
        <translation>Ordem de serviço de um plano: cada local com seu mapa, serviço, materiais e linhas</translation>
    </message>
    <message>
        <source>Worst lines to give in full</source>
        <translation>Piores linhas a detalhar</translation>
    </message>
    <message>
        <source>Writes a result or a plan as one HTML page that works offline and prints well: the verdict, a map, the worst lines with their worksheets, every assumption, and the settings. An output named .csv or .xlsx gets the list of flagged lines instead, or that of the problems; one named .gpkg, the pages for an atlas.</source>
        <translation>Grava um resultado ou um plano como uma página HTML que funciona sem conexão e imprime bem: o veredito, um mapa, as piores linhas com suas memórias de cálculo, cada suposição e as configurações. Uma saída .csv ou .xlsx recebe a lista das linhas sinalizadas ou a dos problemas; uma .gpkg, as páginas de um atlas.</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>Zonas</translation>
    </message>
    <message>
        <source>its id, or else where it is drawn</source>
        <translation>seu identificador ou, senão, onde está desenhado</translation>
    </message>
    <message>
        <source>joined where it is drawn</source>
        <translation>ligado onde está desenhado</translation>
    </message>
    <message>
        <source>no catalogue entry</source>
        <translation>nenhuma entrada do catálogo</translation>
    </message>
    <message>
        <source>no data</source>
        <translation>sem dados</translation>
    </message>
    <message>
        <source>no earth; 0 Ω at an exchange</source>
        <translation>sem aterramento; 0 Ω numa central</translation>
    </message>
    <message>
        <source>none, unless its resistance is given</source>
        <translation>nenhuma, a menos que a resistência seja dada</translation>
    </message>
    <message>
        <source>only the cable counts</source>
        <translation>só o cabo conta</translation>
    </message>
    <message>
        <source>paper under lead, otherwise plastic</source>
        <translation>papel sob chumbo; senão, plástico</translation>
    </message>
    <message>
        <source>subscriber if it has a withstand voltage, otherwise joint</source>
        <translation>assinante se tiver tensão suportável; senão, emenda</translation>
    </message>
    <message>
        <source>the drawn length</source>
        <translation>a extensão desenhada</translation>
    </message>
    <message>
        <source>the feature id</source>
        <translation>o identificador da feição</translation>
    </message>
    <message>
        <source>the run&apos;s value</source>
        <translation>o valor do cálculo</translation>
    </message>
    <message>
        <source>the table of K.46 Appendix I</source>
        <translation>a tabela do apêndice I da K.46</translation>
    </message>
    <message>
        <source>the table&apos;s highest resistance</source>
        <translation>a maior resistência da tabela</translation>
    </message>
    <message>
        <source>the table&apos;s own thickness</source>
        <translation>a espessura da tabela</translation>
    </message>
    <message>
        <source>the chosen stretch</source>
        <translation>o trecho escolhido</translation>
    </message>
    <message>
        <source>the share of lines that exceed</source>
        <translation>a proporção de linhas que excedem</translation>
    </message>
    <message>
        <source>the damages caused</source>
        <translation>os danos causados</translation>
    </message>
    <message>
        <source>the worst line</source>
        <translation>a pior linha</translation>
    </message>
    <message>
        <source>Hazard of the land</source>
        <translation>Perigo do terreno</translation>
    </message>
    <message>
        <source>Causes as a spreadsheet</source>
        <translation>Causas em planilha</translation>
    </message>
    <message>
        <source>Cell size (m): to suit the region if not given</source>
        <translation>Tamanho da célula (m): por padrão, adequado à região</translation>
    </message>
    <message>
        <source>Hazard</source>
        <translation>Perigo</translation>
    </message>
    <message>
        <source>List the stretches that cause most damage, in place of the flagged lines</source>
        <translation>Listar os trechos que causam mais danos, em vez das linhas sinalizadas</translation>
    </message>
    <message>
        <source>Makes a Cloud-Optimised GeoTIFF of a result. It opens as a smooth surface of the share of lines that exceed. Its bands also hold the worst risk, the counts of lines, and the damages that are suffered and caused in each cell.</source>
        <translation>Cria um GeoTIFF otimizado para a nuvem a partir de um resultado. Ele abre como uma superfície suavizada da proporção de linhas que excedem. As bandas dão também o pior risco, as contagens de linhas e os danos sofridos e causados em cada célula.</translation>
    </message>
    <message>
        <source>Maps the flash density times the square root of the soil&apos;s resistivity, on the finer of the two grids. The same line has twice the damages where this is twice as high, so it tells bad land from bad plant.</source>
        <translation>Mapeia a densidade de descargas vezes a raiz quadrada da resistividade do solo, na mais fina das duas grades. A mesma linha sofre o dobro dos danos onde este valor dobra, o que distingue um terreno ruim de uma rede ruim.</translation>
    </message>
    <message>
        <source>Show: the share of lines that exceed, the damages caused, or the worst line</source>
        <translation>Mostrar: a proporção de linhas que excedem, os danos causados ou a pior linha</translation>
    </message>
    <message>
        <source>Smoothing (m): to suit the region if not given</source>
        <translation>Suavização (m): por padrão, adequada à região</translation>
    </message>
    <message>
        <source>by IEC 62305-2 of 2010</source>
        <translation>pela IEC 62305-2 de 2010</translation>
    </message>
    <message>
        <source>by IEC 62305-2 of 2024</source>
        <translation>pela IEC 62305-2 de 2024</translation>
    </message>
    <message>
        <source>day, month, year</source>
        <translation>dia, mês, ano</translation>
    </message>
    <message>
        <source>month, day, year</source>
        <translation>mês, dia, ano</translation>
    </message>
    <message>
        <source>A calibrated verdict: do not quote it as the standard&apos;s</source>
        <translation>Um veredito calibrado: não o cite como o da norma</translation>
    </message>
    <message>
        <source>Check against fault records</source>
        <translation>Comparar com os defeitos registrados</translation>
    </message>
    <message>
        <source>A cable&apos;s fault counts for each of its lines: where a row is a repair, and not one subscriber&apos;s ticket</source>
        <translation>Um defeito de cabo conta para cada linha: se um registro é um reparo, e não a reclamação de um assinante</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Calibração</translation>
    </message>
    <message>
        <source>Calibration factor: on all damages, from your fault records; any but 1 departs from the standard</source>
        <translation>Fator de calibração: sobre todos os danos, segundo os seus defeitos; qualquer valor diferente de 1 se afasta da norma</translation>
    </message>
    <message>
        <source>Code page of the records: found out if not given</source>
        <translation>Codificação dos registros: detectada por padrão</translation>
    </message>
    <message>
        <source>Count repeats once: those of one line and day</source>
        <translation>Contar as repetições uma vez: as de uma mesma linha e dia</translation>
    </message>
    <message>
        <source>Direct strikes: the edition of IEC 62305-2 by which each line&apos;s own R_d is calculated</source>
        <translation>Descargas diretas: a edição da IEC 62305-2 pela qual se calcula o R_d de cada linha</translation>
    </message>
    <message>
        <source>Distance between its earths (m)</source>
        <translation>Distância entre os seus aterramentos (m)</translation>
    </message>
    <message>
        <source>Distance to an earthed neighbour (m): such as a messenger or a neutral; none if not given</source>
        <translation>Distância a um condutor vizinho aterrado (m): como um mensageiro ou um neutro; nenhum por padrão</translation>
    </message>
    <message>
        <source>Each earth of that neighbour (Ω)</source>
        <translation>Cada aterramento desse vizinho (Ω)</translation>
    </message>
    <message>
        <source>Farthest position from a line (m)</source>
        <translation>Distância máxima a uma linha (m)</translation>
    </message>
    <message>
        <source>Farthest stroke from a fault (km)</source>
        <translation>Distância máxima do raio ao defeito (km)</translation>
    </message>
    <message>
        <source>Fault records: each with a line&apos;s id, a cable&apos;s id or a position, and best with a date</source>
        <translation>Defeitos: cada um com um nome de linha, um nome de cabo ou uma posição, e de preferência uma data</translation>
    </message>
    <message>
        <source>Field of the cable&apos;s id: found by its name if not given</source>
        <translation>Campo do nome do cabo: por padrão, achado pelo nome</translation>
    </message>
    <message>
        <source>Field of the date: found by its name if not given</source>
        <translation>Campo da data: por padrão, achado pelo nome</translation>
    </message>
    <message>
        <source>Field of the line&apos;s id: found by its name if not given</source>
        <translation>Campo do nome da linha: por padrão, achado pelo nome</translation>
    </message>
    <message>
        <source>Height over which the current falls by a factor of e (km): it does not fall if not given</source>
        <translation>Altura em que a corrente cai por um fator e (km): por padrão não cai</translation>
    </message>
    <message>
        <source>Hours by which the faults&apos; clock is ahead of UTC</source>
        <translation>Horas em que o relógio dos defeitos está à frente de UTC</translation>
    </message>
    <message>
        <source>Longest time from a stroke to its fault (hours)</source>
        <translation>Tempo máximo do raio ao defeito (horas)</translation>
    </message>
    <message>
        <source>Loss for each damage by a direct strike</source>
        <translation>Perda por dano de uma descarga direta</translation>
    </message>
    <message>
        <source>Loss in the ground return</source>
        <translation>Perdas no retorno pela terra</translation>
    </message>
    <message>
        <source>Order of dates: where they do not tell it themselves</source>
        <translation>Ordem das datas: se não a indicam por si mesmas</translation>
    </message>
    <message>
        <source>Resistance of the wire (Ω/km)</source>
        <translation>Resistência do fio (Ω/km)</translation>
    </message>
    <message>
        <source>Sets your fault records beside the damages that a result predicts. It gives the factor between them with its limits, says whether K.46 ranks the lines better than their length does, and lists the lines that fail far more than predicted.</source>
        <translation>Compara os seus defeitos com os danos que um resultado prevê. Dá o fator entre eles com os seus limites, diz se a K.46 ordena as linhas melhor que o comprimento e lista as que falham muito mais que o previsto.</translation>
    </message>
    <message>
        <source>Strokes: only the faults that follow one nearby then count</source>
        <translation>Raios: só contam então os defeitos que seguem um raio próximo</translation>
    </message>
    <message>
        <source>Tolerable risk R_T: 0.0002, or 0.001 where direct strikes are calculated, if not given</source>
        <translation>Risco tolerável R_T: por padrão 0,0002, ou 0,001 se as descargas diretas são calculadas</translation>
    </message>
    <message>
        <source>Two Heidler terms: for each, its current, τ1 and τ2 in µs; their sum is scaled to the peak current</source>
        <translation>Dois termos de Heidler: para cada um, a corrente, τ1 e τ2 em µs; a soma é ajustada à corrente de pico</translation>
    </message>
    <message>
        <source>Voltage between pairs and shield: on shielded cable, in place of the shield&apos;s to earth</source>
        <translation>Tensão entre pares e blindagem: em cabo blindado, em vez da tensão da blindagem à terra</translation>
    </message>
    <message>
        <source>Years that the records cover</source>
        <translation>Anos que os registros cobrem</translation>
    </message>
    <message>
        <source>Folder for the parts</source>
        <translation>Pasta para as partes</translation>
    </message>
    <message>
        <source>Joins the results or the plans of a divided run&apos;s parts into one that equals a single run&apos;s. It refuses a part that is missing, repeated, or made from other inputs or settings.</source>
        <translation>Junta os resultados ou os planos das partes de um cálculo dividido em um arquivo igual ao de uma única execução. Recusa uma parte ausente, repetida ou feita com outros dados ou configurações.</translation>
    </message>
    <message>
        <source>Parts: how many</source>
        <translation>Partes: quantas</translation>
    </message>
    <message>
        <source>Split a network into parts</source>
        <translation>Dividir uma rede em partes</translation>
    </message>
    <message>
        <source>Writes a network as even parts, part-1.gpkg and so on, for several machines to assess or protect. It never divides what is connected. A part needs no other file of the network, and remembers the options that are given here. Merge their results to get that of a single run.</source>
        <translation>Grava uma rede em partes iguais, part-1.gpkg e seguintes, para avaliar ou proteger em várias máquinas. Nunca divide o que está conectado. Uma parte não precisa de nenhum outro arquivo da rede e guarda as opções dadas aqui. Junte os resultados delas para obter o de uma única execução.</translation>
    </message>
</context>
<context>
    <name>surgeline::ui::Dock</name>
    <message>
        <source>Set-up</source>
        <translation>Dados</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Linha</translation>
    </message>
    <message>
        <source>Protect</source>
        <translation>Proteger</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Recursos</translation>
    </message>
    <message>
        <source>Checking the inputs…</source>
        <translation>Verificando os dados…</translation>
    </message>
    <message>
        <source>Out of date: the inputs have changed.</source>
        <translation>Desatualizado: os dados mudaram.</translation>
    </message>
    <message>
        <source>From %1, not from your layers.</source>
        <translation>De %1, não das suas camadas.</translation>
    </message>
    <message>
        <source>&amp;Assess</source>
        <translation>&amp;Avaliar</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Open a result or a plan…</source>
        <translation>Abrir um resultado ou um plano…</translation>
    </message>
    <message>
        <source>Save a copy of the result…</source>
        <translation>Salvar uma cópia do resultado…</translation>
    </message>
    <message>
        <source>Help on this page</source>
        <translation>Ajuda desta página</translation>
    </message>
    <message>
        <source>Open a result or a plan</source>
        <translation>Abrir um resultado ou um plano</translation>
    </message>
    <message>
        <source>GeoPackage (*.gpkg)</source>
        <translation>GeoPackage (*.gpkg)</translation>
    </message>
    <message>
        <source>Save a copy of the result</source>
        <translation>Salvar uma cópia do resultado</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>Salvo como %1</translation>
    </message>
</context>
<context>
    <name>surgeline::ui::Jobs</name>
    <message>
        <source>Wait for the running job, or cancel it.</source>
        <translation>Aguarde a tarefa em andamento ou cancele-a.</translation>
    </message>
    <message>
        <source>Cancelled. Nothing was written.</source>
        <translation>Cancelado. Nada foi gravado.</translation>
    </message>
</context>
<context>
    <name>surgeline::ui::LayerList</name>
    <message>
        <source>Add another layer</source>
        <translation>Adicionar outra camada</translation>
    </message>
</context>
<context>
    <name>surgeline::ui::MappingEditor</name>
    <message>
        <source>missing (%1)</source>
        <translation>ausente (%1)</translation>
    </message>
    <message>
        <source>What</source>
        <translation>O quê</translation>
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
        <translation>Campos e valores</translation>
    </message>
    <message>
        <source>Choose a layer of cables, or open the sample.</source>
        <translation>Escolha uma camada de cabos ou abra o exemplo.</translation>
    </message>
    <message>
        <source>With no sites, lines start where their cables are drawn from. Press Place an exchange to say otherwise.</source>
        <translation>Sem locais, as linhas começam onde começa o traço dos cabos. Se não for assim, clique em Posicionar uma central.</translation>
    </message>
    <message>
        <source>Only the first %1 features have been looked at.</source>
        <translation>Apenas as primeiras %1 feições foram examinadas.</translation>
    </message>
    <message>
        <source>%1: no field. Assumed: %2.</source>
        <translation>%1: sem campo. Supõe-se: %2.</translation>
    </message>
    <message>
        <source>%1: missing on %2. Assumed: %3.</source>
        <translation>%1: ausente em %2. Supõe-se: %3.</translation>
    </message>
    <message>
        <source>Left out: %1.</source>
        <translation>Deixados de fora: %1.</translation>
    </message>
    <message>
        <source>%1: some values are not understood, and their lines will not be assessed. See Fields and values.</source>
        <translation>%1: alguns valores não são entendidos, e suas linhas não serão avaliadas. Veja Campos e valores.</translation>
    </message>
    <message>
        <source>not understood (%1)</source>
        <translation>não entendido (%1)</translation>
    </message>
    <message>
        <source>Fields that are not used: %1.</source>
        <translation>Campos não usados: %1.</translation>
    </message>
    <message>
        <source>(none)</source>
        <translation>(nenhum)</translation>
    </message>
    <message>
        <source>always %1</source>
        <translation>sempre %1</translation>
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
        <translation>(nenhum)</translation>
    </message>
    <message>
        <source>as stated, else %1</source>
        <translation>a indicada, ou %1</translation>
    </message>
    <message>
        <source>a number:</source>
        <translation>um número:</translation>
    </message>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>Arquivos %1 (*.%2)</translation>
    </message>
    <message>
        <source>inside the project</source>
        <translation>dentro do projeto</translation>
    </message>
</context>
<context>
    <name>surgeline::ui::ProfileView</name>
    <message>
        <source>The line and its risk. Left and Right move between nodes, and Enter chooses one.</source>
        <translation>A linha e seu risco. Esquerda e Direita passam de um nó a outro, e Enter escolhe um.</translation>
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
        <translation>Linhas</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problemas</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Veredito</translation>
    </message>
    <message>
        <source>all lines</source>
        <translation>todas as linhas</translation>
    </message>
    <message>
        <source>one reading only</source>
        <translation>só uma leitura</translation>
    </message>
    <message>
        <source>Line, exchange or reason</source>
        <translation>Linha, central ou motivo</translation>
    </message>
    <message>
        <source>Pick on the map</source>
        <translation>No mapa</translation>
    </message>
    <message>
        <source>My cables</source>
        <translation>Meus cabos</translation>
    </message>
    <message>
        <source>Select those that exceed</source>
        <translation>Selecionar os que excedem</translation>
    </message>
    <message>
        <source>Cables selected in your own layer: %L1.</source>
        <translation>Cabos selecionados na sua camada: %L1.</translation>
    </message>
    <message>
        <source>Join the risk to them</source>
        <translation>Unir o risco a eles</translation>
    </message>
    <message>
        <source>Your cables now show the fields surgeline_status and surgeline_risk_ratio. Their file is unchanged.</source>
        <translation>Seus cabos agora mostram os campos surgeline_status e surgeline_risk_ratio. O arquivo deles não mudou.</translation>
    </message>
    <message>
        <source>Inspect</source>
        <translation>Examinar</translation>
    </message>
    <message>
        <source>No result yet. Choose the layers under Set-up, and press Assess.</source>
        <translation>Ainda não há resultado. Escolha as camadas em Dados e clique em Avaliar.</translation>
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
        <translation>Aguarde a tarefa em andamento ou cancele-a.</translation>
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
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Executar</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>What follows is %1.</source>
        <translation>Estado do que segue: %1.</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>Salvo como %1</translation>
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
        <translation> Ω de terra</translation>
    </message>
    <message>
        <source>no earth</source>
        <translation>sem terra</translation>
    </message>
    <message>
        <source>A surge protective device</source>
        <translation>Um dispositivo de proteção contra surtos</translation>
    </message>
    <message>
        <source>Click the plot to choose any other pole or joint.</source>
        <translation>Clique no gráfico para escolher outro poste ou emenda.</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Ponto</translation>
    </message>
    <message>
        <source>Earth</source>
        <translation>Aterramento</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>Seção</translation>
    </message>
    <message>
        <source>Bury</source>
        <translation>Enterrar</translation>
    </message>
    <message>
        <source>Shield</source>
        <translation>Blindar</translation>
    </message>
    <message>
        <source>a new joint</source>
        <translation>uma nova emenda</translation>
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
        <translation>O ramal deste assinante é suposto, e continua aéreo e sem blindagem. Desenhe-o para alterá-lo.</translation>
    </message>
    <message>
        <source>The section&apos;s cables are so already.</source>
        <translation>Os cabos da seção já são assim.</translation>
    </message>
</context>
<context>
    <name>surgeline::ui::Workbench</name>
    <message>
        <source>opened from a file</source>
        <translation>aberto de um arquivo</translation>
    </message>
    <message>
        <source>out of date</source>
        <translation>desatualizado</translation>
    </message>
    <message>
        <source>being checked</source>
        <translation>em verificação</translation>
    </message>
    <message>
        <source>%1 exists. Do you want to replace it?</source>
        <translation>%1 já existe. Deseja substituí-lo?</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Substituir</translation>
    </message>
    <message>
        <source>%1 has been replaced by another program. This is what it holds now.</source>
        <translation>%1 foi substituído por outro programa. Isto é o que contém agora.</translation>
    </message>
    <message>
        <source>This project&apos;s result cannot be opened. Press Assess to make it again.</source>
        <translation>Não é possível abrir o resultado deste projeto. Clique em Avaliar para refazê-lo.</translation>
    </message>
    <message>
        <source>Surgeline: checking the inputs</source>
        <translation>Surgeline: verificando os dados</translation>
    </message>
    <message>
        <source>Wait for the running job, or cancel it.</source>
        <translation>Aguarde a tarefa em andamento ou cancele-a.</translation>
    </message>
    <message>
        <source>Surgeline: assessing</source>
        <translation>Surgeline: avaliando</translation>
    </message>
    <message>
        <source>Surgeline: opening a result</source>
        <translation>Surgeline: abrindo um resultado</translation>
    </message>
    <message>
        <source>Surgeline: result</source>
        <translation>Surgeline: resultado</translation>
    </message>
    <message>
        <source>Surgeline: print layout</source>
        <translation>Surgeline: layout de impressão</translation>
    </message>
    <message>
        <source>Surgeline: atlas pages</source>
        <translation>Surgeline: páginas do atlas</translation>
    </message>
    <message>
        <source>There is no result yet. Press Assess first.</source>
        <translation>Ainda não há resultado. Clique primeiro em Avaliar.</translation>
    </message>
    <message>
        <source>The inputs are being checked. Try again in a moment.</source>
        <translation>Os dados estão sendo verificados. Tente de novo em instantes.</translation>
    </message>
    <message>
        <source>The layers or settings have changed since the last run. Press Assess first.</source>
        <translation>As camadas ou as configurações mudaram desde o último cálculo. Clique primeiro em Avaliar.</translation>
    </message>
    <message>
        <source>This result is not of the layers under Set-up. Choose them, and press Assess first.</source>
        <translation>Este resultado não é das camadas em Dados. Escolha-as e clique primeiro em Avaliar.</translation>
    </message>
    <message>
        <source>There has been only one run. Assess again after a change, or choose an earlier result.</source>
        <translation>Houve apenas um cálculo. Avalie de novo após uma alteração ou escolha um resultado anterior.</translation>
    </message>
    <message>
        <source>These changes go into your layers as unsaved edits, which you can save or undo.</source>
        <translation>Estas alterações vão para suas camadas como edições não salvas, que você pode salvar ou desfazer.</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Aplicar</translation>
    </message>
    <message>
        <source>The changes are in your layers as unsaved edits. Save or undo them as you would any other.</source>
        <translation>As alterações estão nas suas camadas, não salvas. Salve-as ou desfaça-as como quaisquer outras.</translation>
    </message>
</context>
</TS>
