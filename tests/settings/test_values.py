import pytest

from exchange_sim.settings.errors import SettingsError
from exchange_sim.settings.load import load_settings


@pytest.mark.parametrize("day", ["0026-03-02", "1969-12-31", "3000-01-01", "9999-12-31"])
def test_a_first_day_out_of_range_is_refused(tmp_path, day):
    (path := tmp_path / "venue.toml").write_text(f"[clock]\ndate = {day}\n")

    with pytest.raises(SettingsError, match=r"line 2: clock\.date: .* 1970 to 2999"):
        load_settings(path)


@pytest.mark.parametrize("host", ["", "localhost:9878", "http://localhost", "a..é", "a\0b"])
def test_what_cannot_be_a_host_is_refused(host):
    with pytest.raises(SettingsError, match="host: must be an address"):
        load_settings(host=host)


@pytest.mark.parametrize("host", ["0.0.0.0", "::", "::1", "fe80::1%eth0", "my_venue.example."])
def test_addresses_and_names_are_hosts(host):
    assert load_settings(host=host).host == host


def test_what_cannot_be_a_directory_is_refused():
    with pytest.raises(SettingsError, match="data_dir: must be a path"):
        load_settings(data_dir="a\0b")
