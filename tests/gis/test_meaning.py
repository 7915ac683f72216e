"""Field names and values as planners write them, the settings file, and `inspect`."""

import pytest
from pytest import approx

from plant import CABLES, SITES, assert_same
from support import SHARED, cable, needs_reference_data, run, run_json, site, write_map


def reworded(features, words):
    return [
        {words.get(key, key): value if key in ("wkt", "id") else words.get(value, value) for key, value in f.items()}
        for f in features
    ]


def network_in(planner, words, **options):
    return write_map(
        planner.path("" if options else ".gpkg"),
        {"cables": reworded(CABLES, words), "sites": reworded(SITES, words)},
        **options
    )


TERMS = (
    "installation shield insulation pairs conductor_mm environment kind earth_ohm spd aerial buried lead "
    "aluminium none paper plastic suburban exchange joint subscriber yes no"
).split()
LANGUAGES = [
    "Placement|SHIELD|Insulation|Pair Count|Conductor (mm)|ENV|Type|Earth (Ω)|Protector|OH|UG|Pb|aluminum|"
    "unshielded|pulp|PE|Suburb|CO|splice|customer|Y|0",
    "Mode de pose|Écran|Isolant|Paires|Diamètre|Milieu|Nature|Prise de terre|Parafoudre|Aérien|Souterrain|Plomb|Alu|"
    "Aucun|Papier|Plastique|Périurbain|NRA|Épissure|Abonné|Oui|Non",
    "Instalación|Pantalla|Aislamiento|Pares|Calibre|Entorno|Tipo|Tierra|Descargador|Aéreo|Subterráneo|Plomo|Aluminio|"
    "Ninguna|Papel|Plástico|Suburbano|Central|Empalme|Abonado|Sí|No",
    "Instalação|Blindagem|Isolamento|Pares|Bitola|Ambiente|Tipo|Aterramento|DPS|Aéreo|Enterrado|Chumbo|Alumínio|"
    "Sem|Papel|Plástico|Suburbano|Central|Emenda|Assinante|Sim|Não",
    "Verlegeart|Schirm|Isolierung|Doppeladern|Aderdurchmesser|Umgebung|Art|Erdungswiderstand|Überspannungsschutz|"
    "Oberirdisch|Erdkabel|Blei|Al|Ohne|Papier|Kunststoff|Vorstadt|HVt|Muffe|Teilnehmer|Ja|Nein",
    "Posa|Schermo|Isolamento|Coppie|Diametro|Ambiente|Tipo|Terra|Scaricatore|Aereo|Interrato|Piombo|Alluminio|"
    "Nessuno|Carta|Plastica|Periferia|Centrale|Giunto|Abbonato|Sì|No",
]


@pytest.mark.parametrize("options", [{}, {"driver": "ESRI Shapefile", "options": ["ENCODING=UTF-8"]}])
@pytest.mark.parametrize("language", LANGUAGES, ids="en fr es pt de it".split())
def test_names_and_values_in_six_languages(planner, clean, language, options):
    words = dict(zip(TERMS, language.replace("Mode de pose", "Mode Pose").split("|"), strict=True))
    assert_same(planner.assess(network_in(planner, words, **options)), clean)


def test_numbers_as_text_with_units(planner, clean):
    words = {0.5: "0,5 mm", 0.64: "22 AWG", 20: "20 Ω", 6: "6000 V", 400: "400 pairs", 3.5: "3,5 ohm/km"}
    assert_same(planner.assess(network_in(planner, words)), clean)


def test_an_unknown_value_is_reported_once_and_passes_nothing(planner, clean):
    network = network_in(planner, {"buried": "K7"})
    result = planner.assess(network)
    (problem,) = result.problems("unknown_value")
    assert 'cable Câble 1: installation "K7" is not known (and 2 more like it)' in problem["message"]
    assert set(result.column("status").values()) == {"no_data"}
    assert_same(planner.assess(network, "--settings", planner.text("[values.installation]\nk7 = 'buried'")), clean)


def test_a_bad_feature_spoils_only_its_own_lines(planner, clean):
    result = planner.assess(planner.network(CABLES, [*SITES[:4], {**SITES[4], "earth_ohm": -3}]))
    assert result.column("status") == {**clean.column("status"), "S3": "no_data"}
    assert 'site S3: earth_ohm "-3" is not a number from 0' in result.problems("bad_value")[0]["message"]


def test_missing_values_take_the_worst_and_the_line_says_so(planner):
    result = planner.assess(planner.network([{"wkt": "LINESTRING (0 0,1000 0)"}]))
    assert result.lines["1"]["damages_per_year"] == approx(0.216 * 4 * 20 * 15**-1.8)
    assert result.lines["1"]["flags"] == (
        "assumed_installation,assumed_shield,assumed_insulation,assumed_environment,no_equipment,no_start_equipment"
    )
    (section,) = planner.assess(planner.network([cable("L", (0, 0), (500, 0), shield="lead")])).rows("sections")
    assert (section["shield_ohm_km"], section["withstand_kv"]) == (6.2, 1.5)


def test_an_earth_of_zero_draws_a_warning(planner):
    result = planner.assess(planner.network(CABLES, [{**s, "earth_ohm": 0} for s in SITES]))
    assert [p["count"] for p in result.problems("zero_earth")] == [4]


def test_two_fields_that_could_mean_the_same_are_not_guessed(planner):
    network = planner.network([cable("A", (0, 0), (500, 0), pose="aerial", laying="buried")])
    assert "[fields.cables]" in planner.refusal(network)
    settings = planner.text("[fields.cables]\ninstallation = 'layng'")
    assert 'Did you mean "laying"?' in planner.refusal(network, "--settings", settings)


def test_mapped_fields_and_a_catalogue(planner, clean):
    coded = [
        {"id": c["id"], "wkt": c["wkt"], "f1": c["installation"], "environment": c["environment"], "f2": code}
        for c, code in zip(CABLES, ["PB 400", "al50", "D", "R", "D"])
    ]
    settings = """
        [fields.cables]
        installation = "F1"
        type = "f2"
        [catalogue]
        pb400 = {shield = "lead", insulation = "paper", pairs = 400, conductor_mm = 0.5}
        AL50 = {shield = "Al", insulation = "plastic", pairs = 50, conductor_mm = "22 AWG", sheath_mm = 0.3}
        D = {shield = "none", insulation = "plastic"}
        """
    network = planner.network(coded, SITES)
    assert planner.assess(network, "--settings", planner.text(settings)).lines["S2"]["status"] == "no_data"
    whole = planner.text(settings + "R = {shield_ohm_km = 3.5, insulation = 'plastic'}", encoding="utf-16")
    assert_same(planner.assess(network, "--settings", whole), clean)


def test_the_command_line_overrides_the_settings(planner):
    network, settings = planner.network(CABLES, SITES), planner.text("tolerable_risk = 1e-3\nloss = 0.01")
    (row,) = planner.assess(network, "--settings", settings, "--loss", "0,5").rows("run")
    assert (row["tolerable_risk"], row["loss"], row["snap_m"], row["format_version"]) == (1e-3, 0.5, 1, 1)


def test_a_stored_length_replaces_the_drawn_one_unless_it_is_absurd(planner):
    cables = [
        cable("T", (0, 0), (1000, 0), len=1200),
        cable("D", (500, 0), (500, 300), len=0.3),
        cable("E", (1000, 0), (1100, 0)),
    ]
    network = planner.network(cables, [site("X", "exchange", (0, 0))])
    result = planner.assess(network, "--length-field", "len")
    assert result.column("length_m") == approx({"E": 1300, "D": 900})
    assert [p["feature_id"] for p in result.problems("stored_length")] == ["D"]
    assert planner.assess(network).lines["E"]["length_m"] == approx(1100)


def test_inspect_writes_settings_that_need_only_filling_in(planner, clean):
    network, settings = network_in(planner, {"buried": "K7", "shield": "Écran"}), planner.path(".toml")
    found = run_json("inspect", network, "-o", settings)
    attributes = found["cables"][0]["attributes"]
    assert (attributes["shield"]["field"], attributes["installation"]["unreadable"]) == ("Écran", {"K7": 3})
    assert (found["lines"], attributes["sheath_mm"]["missing"]) == (3, 4)
    settings.write_text(settings.read_text().replace('# "K7" = ""', '"K7" = "buried"'))
    assert_same(planner.assess(network, "--settings", settings), clean)
    assert "not understood" not in run("inspect", network, "--settings", settings).stdout


@needs_reference_data
def test_the_gracethd_profile(planner):
    result = planner.assess(SHARED / "gracethd-demo", "--profile", "gracethd", "--exchanges", "ND000180030001")
    cables = result.rows("cables")
    assert len(cables) == 25 and all(c["id"] == c["cm_code"] for c in cables)
    assessed = [c for c in cables if c["lines"]]
    assert assessed and all(c["assessed_length_m"] == approx(c["cm_long"]) for c in assessed)
    found = run_json("inspect", SHARED / "gracethd-demo", "--profile", "gracethd")
    assert found["cables"][0]["attributes"]["installation"]["values"] == {"aerial": 10, "buried": 15}
    assert not result.problems("unknown_value")
