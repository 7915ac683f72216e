#include "text/vocabulary/vocabulary.h"

namespace surgeline {
namespace {

std::array<Vocabulary, attribute_count> make_vocabularies() {
  const std::vector<Unit> millimetres{{"mm"}, {"cm", 10}, {"um μm", 0.001}, {"in inch \"", 25.4}, {"mil mils", 0.0254}};
  constexpr std::string_view run_value = "the run's value";
  return {{
      {.field_names = "cable_id site_id identifier identifiant identificador identificativo kennung code codigo codice "
                      "ref reference name nom nombre nome bezeichnung label",
       .if_missing = "the feature id"},
      {.field_names =
           "install deployment placement laying pose mode_pose type_pose implantation instalacion tendido instalacao "
           "verlegung verlegeart installazione posa tipo_posa",
       .if_missing = "aerial",
       .choices = {{"aerial",
                    "overhead oh pole poles air aboveground facade aerien aerienne poteau aereo aerea poste "
                    "postes fachada oberirdisch freileitung luftkabel luft mast palo palificata facciata"},
                   {"buried",
                    "underground belowground ug duct ducts ducted conduit directburied trench souterrain souterraine "
                    "enterre enterree conduite fourreau pleineterre subterraneo subterranea enterrado "
                    "enterrada soterrado canalizado canalizacion ducto duto conduta unterirdisch erdkabel "
                    "erdverlegt erde rohr interrato interrata sotterraneo sotterranea cavidotto tubazione"}}},
      {.field_names = "shielding screen sheath shield_type blindage ecran gaine pantalla blindaje apantallamiento "
                      "blindagem schirm schirmung mantel schermo schermatura",
       .if_missing = "none, unless its resistance is given",
       .choices = {{"none",
                    "no n 0 false unshielded unscreened utp aucun aucune sans non nonblinde ninguno ninguna sin "
                    "sinpantalla nenhum nenhuma sem nao kein keine keiner ohne nein ungeschirmt nessuno "
                    "nessuna senza nonschermato"},
                   {"lead", "pb plomb plomo chumbo blei piombo"},
                   {"aluminium", "aluminum al alu alpeth aluminio alluminio"}}},
      {.field_names = "insul dielectric isolation isolant aislamiento aislante isolamento isolacao isolierung",
       .if_missing = "paper under lead, otherwise plastic",
       .choices = {{"paper", "pulp papier papel carta"},
                   {"plastic",
                    "pe pvc pic hdpe polyethylene polythene plastique plastico polietileno kunststoff "
                    "plastik polyethylen plastica polietilene"}}},
      {.field_names = "pair_count num_pairs no_pairs n_pairs number_of_pairs paires nb_paires pares num_pares paare "
                      "doppeladern coppie",
       .if_missing = "the table's highest resistance",
       .units = {{"p pr prs pair pairs paire paires par pares paar paare da cp coppie"}},
       .min = 1,
       .max = 10000,
       .zero_is_missing = true},
      {.field_names =
           "conductor conductor_diameter gauge awg diameter diameter_mm calibre diametre conducteur diametro "
           "condutor bitola aderdurchmesser durchmesser conduttore",
       .if_missing = "the table's highest resistance",
       .units = millimetres,
       .min = 0.1,
       .max = 5,
       .zero_is_missing = true},
      {.field_names = "sheath_thickness shield_thickness shield_mm epaisseur espesor espessura manteldicke spessore",
       .if_missing = "the table's own thickness",
       .units = millimetres,
       .min = 0.01,
       .max = 10,
       .zero_is_missing = true},
      {.field_names = "shield_resistance sheath_resistance resistance_ecran resistencia_pantalla resistencia_blindagem "
                      "schirmwiderstand resistenza_schermo",
       .if_missing = "the table of K.46 Appendix I",
       .units = {{"ohmkm ohmskm ohmperkm ohmsperkm"}},
       .min = 1e-4,
       .max = 10000,
       .zero_is_missing = true},
      {.field_names = "env surroundings environnement milieu entorno ambiente umgebung umfeld",
       .if_missing = "rural",
       .choices = {{"rural", "country countryside rurale campagne campo landlich land campagna"},
                   {"suburban",
                    "suburb periurbain periurbaine suburbain banlieue suburbano suburbana periurbano "
                    "vorstadt vorstadtisch periferia"},
                   {"urban", "city town urbain urbaine ville urbano urbana ciudad cidade stadt stadtisch citta"},
                   {"high_rise",
                    "tallbuildings grandehauteur igh rascacielos edificiosaltos arranhaceus hochhaus "
                    "hochhauser grattacieli"}}},
      {.field_names = "cable_type type_code type_cable tipo_cable tipo_cabo kabeltyp tipo_cavo",
       .if_missing = "no catalogue entry"},
      {.if_missing = "the drawn length",
       .units = {{"m metre metres meter meters"}, {"km", 1000}, {"ft feet", 0.3048}},
       .min = 0.001,
       .max = 1e6,
       .zero_is_missing = true,
       .only_if_mapped = true},
      {.if_missing = "no data", .min = -1e300, .max = 1e300, .only_if_mapped = true},
      {.if_missing = "no data", .units = {{"ohmm ohm"}}, .min = -1e300, .max = 1e300, .only_if_mapped = true},
      {.field_names = "site_type site_kind node_type telecom type_site tipo_sitio tipo_sito standorttyp",
       .if_missing = "subscriber if it has a withstand voltage, otherwise joint",
       .choices = {{"exchange",
                    "co centraloffice mdf switch central centrale centraltelefonica nra repartiteur "
                    "vermittlungsstelle vermittlung vst hvt telephoneexchange localexchange wirecenter wirecentre "
                    "switchingcenter switchingcentre centraltelephonique centraletelefonica centraltelefonico "
                    "noeudderaccordementdabonnes estacaotelefonica ortsvermittlungsstelle ovst hauptverteiler"},
                   {"remote", "rt remoteterminal dslam msan dlc distant deporte remoto remota abgesetzt mfg"},
                   {"subscriber",
                    "customer premises house home abonne client abonado cliente assinante teilnehmer "
                    "kunde abbonato utente"},
                   {"joint",
                    "splice closure pole cabinet pedestal dp manhole epissure manchon raccord poteau armoire "
                    "sousrepartiteur chambre empalme armario poste emenda junta muffe spleiss kvz mast giunto "
                    "armadio palo"}}},
      {.field_names = "earth earthing earth_resistance ground ground_ohm grounding ground_resistance terre terre_ohm "
                      "prise_de_terre resistance_terre tierra tierra_ohm puesta_a_tierra terra terra_ohm aterramento "
                      "erdung erdung_ohm erdungswiderstand messa_a_terra",
       .if_missing = "no earth; 0 Ω at an exchange",
       .units = {{"ohm ohms ohmios"}, {"kohm kohms", 1000}},
       .min = 0,
       .max = 1e6},
      {.field_names = "has_spd protector surge_protector arrester gdt parafoudre descargador protetor dps ableiter "
                      "uberspannungsschutz ueberspannungsschutz scaricatore",
       .if_missing = "no",
       .choices = {{"no", "n 0 false f none non faux nao falso nein falsch"},
                   {"yes", "y 1 true t x oui o vrai si s sim verdadero verdadeiro ja j wahr vero"}}},
      {.field_names =
           "withstand withstand_voltage uw uw_kv resistibility equipment_withstand impulse_withstand tension_de_tenue "
           "tension_tenue tenue tenue_kv tension_soportada "
           "tensao_suportavel spannungsfestigkeit tenuta tenuta_kv",
       .if_missing = "only the cable counts",
       .units = {{"kv"}, {"v volt volts", 0.001}},
       .min = 0.01,
       .max = 200},
      {.field_names = "perte perdida perda verlust perdita", .if_missing = run_value, .min = 1e-12, .max = 1},
      {.field_names = "risque_tolerable riesgo_tolerable risco_toleravel akzeptierbares_risiko rischio_tollerabile",
       .if_missing = run_value,
       .min = 1e-12,
       .max = 1},
      {.field_names = "risque_direct riesgo_directo risco_direto direktes_risiko rischio_diretto",
       .if_missing = run_value,
       .min = 0,
       .max = 1},
      {.field_names = "media cable_medium transmission_medium technology tech material cable_material support "
                      "technologie materiau medio tecnologia meio materiale mezzo werkstoff ubertragungsmedium",
       .if_missing = "copper",
       .choices =
           {{"copper",
             "cu cuivre cobre kupfer kupferkabel rame twistedpair twisted metallic metallique metalico metalica "
             "metallico pots dsl adsl vdsl xdsl pstn hybrid composite al alu aluminium aluminum aluminio alluminio"},
            {"fibre",
             "fiber fibres fibers fo fibreoptic fiberoptic optic optical optique fibra optica otica ottica "
             "glasfaser glasfaserkabel lwl lichtwellenleiter gf ofc ftth fttp fttb gpon adss opgw"},
            {"other",
             "coax coaxial coaxiale coassiale koax koaxial hfc catv power electric electricity electrique "
             "electrico eletrico elettrico energia energie strom microwave wireless radio emptyduct leerrohr "
             "fourreauvide ductovacio dutovazio tubovuoto empty vide vacio vazio leer vuoto autre otro outro "
             "sonstige andere altro"}},
       .vague_words = "other autre otro outro sonstige andere altro empty vide vacio vazio leer vuoto radio gf "
                      "composite hybrid al alu aluminium aluminum aluminio alluminio"},
      {.field_names = "status lifecycle lifecycle_status life_cycle service_status operational_status asset_status "
                      "cable_status site_status construction_status etat statut avancement estado estatus situacion "
                      "situacao zustand betriebszustand betriebsstatus stato",
       .if_missing = "in service",
       .choices =
           {{"in_service",
             "active live operational operating inuse used working existing built asbuilt installed inplace "
             "reserve reserved reservee reserva reservado riserva "
             "commissioned spare enservice actif existant existante enexploitation construit enservicio activo "
             "activa existente operativo operativa enuso instalado emservico ativo ativa emoperacao emuso "
             "operacional implantado inbetrieb aktiv bestand inservizio inesercizio attivo attiva esistente"},
            {"abandoned",
             "abandonedinplace retired retiredinplace decommissioned disused dead removed recovered outofservice "
             "notinservice notinuse inactive abandonne abandonnee horsservice hs depose deposee desaffecte "
             "desaffectee inactif abandonado abandonada fueradeservicio fueradeuso retirado retirada "
             "desmantelado inactivo baja desativado desativada foradeservico foradeuso foradeoperacao inativo "
             "stillgelegt ausserbetrieb aufgegeben aufgelassen inaktiv abbandonato abbandonata dismesso "
             "dismessa fuoriservizio rimosso inattivo"},
            {"planned",
             "proposed future design designed indesign planning underconstruction tobebuilt projete projetee "
             "enprojet projet prevu prevue planifie planifiee acreer enconstruction proyectado proyectada "
             "enproyecto proyecto planificado planificada planeado previsto prevista propuesto enconstruccion "
             "projetado projetada projectado emprojeto projeto planejado planejada emconstrucao geplant "
             "inplanung planung projektiert imbau pianificato pianificata progettato progettata inprogetto "
             "progetto incostruzione"}},
       .vague_words = "used working built spare dead hs baja future design planning projet proyecto projeto planung "
                      "progetto"},
      {.if_missing = "joined where it is drawn"},
      {.if_missing = "joined where it is drawn"},
      {.field_names = "at_node node_id node_name noeud nodo knoten", .if_missing = "its id, or else where it is drawn"},
  }};
}

}  // namespace

std::vector<std::string> Vocabulary::choice_names() const {
  std::vector<std::string> names;
  names.reserve(choices.size());
  for (const Choice& choice : choices) names.emplace_back(choice.name);
  return names;
}

const Vocabulary& vocabulary_of(Attribute attribute) {
  static const auto vocabularies = make_vocabularies();
  return vocabularies.at(static_cast<std::size_t>(attribute));
}

std::span<const Attribute> attributes_of(Role role) {
  using enum Attribute;
  static constexpr std::array of_cables{id,          medium,     state,    from_node,     to_node,    installation,
                                        shield,      insulation, pairs,    conductor_mm,  sheath_mm,  shield_ohm_km,
                                        environment, type,       length_m, flash_density, resistivity};
  static constexpr std::array of_sites{id,  kind,         state, node,           earth_ohm,
                                       spd, withstand_kv, loss,  tolerable_risk, direct_risk};
  if (role == Role::cables) return of_cables;
  return of_sites;
}

std::vector<std::string> attribute_names(Role role) {
  std::vector<std::string> names;
  for (const Attribute attribute : attributes_of(role)) names.emplace_back(name_of(attribute));
  return names;
}

}  // namespace surgeline
