"""A small clean plant that uses every field, and the check that another form of it gives the same result."""

from pytest import approx

from support import cable, site

CABLES = [
    cable(
        "Câble 1",
        (0, 0),
        (400, 30),
        (900, 0),
        installation="buried",
        shield="lead",
        insulation="paper",
        pairs=400,
        conductor_mm=0.5,
        environment="suburban",
    ),
    cable(
        "C2",
        (900, 0),
        (2100, 0),
        installation="aerial",
        shield="aluminium",
        insulation="plastic",
        pairs=50,
        conductor_mm=0.64,
        sheath_mm=0.3,
        environment="rural",
    ),
    cable(
        "C3", (2100, 0), (3300, 400), installation="aerial", shield="none", insulation="plastic", environment="rural"
    ),
    cable(
        "C4", (900, 0), (900, 700), installation="buried", shield_ohm_km=3.5, insulation="plastic", environment="urban"
    ),
    cable(
        "C5", (2100, 0), (2100, -600), installation="buried", shield="none", insulation="plastic", environment="rural"
    ),
]
SITES = [
    site("X", "exchange", (0, 0), earth_ohm=1.5, spd="no"),
    site("J1", "joint", (2100, 0), earth_ohm=20, spd="yes"),
    site("Ferme Noël", "subscriber", (3300, 400), withstand_kv=1.5, spd="no"),
    site(
        "S2", "subscriber", (900, 700), withstand_kv=6, tolerable_risk=0.0001, direct_risk=0.00002, loss=0.002, spd="no"
    ),
    site("S3", "subscriber", (2100, -600), spd="no"),
]


def assert_same(result, clean, rel=1e-5):
    assert set(clean.column("status").values()) == {"ok", "exceeds"}
    for name in ("status", "sections", "start_id", "flags"):
        assert result.column(name) == clean.column(name)
    for name in ("length_m", "risk_ratio"):
        assert result.column(name) == approx(clean.column(name), rel=rel)
    assert result.summary["cables_no_data"] == 0
