"""Every release must open a day that was stored in format 1, so the file is never made again.

BROKER7 bid for 500 ABC at 10.00, entered a GTC iceberg for 1,000 at 9.99 that shows 200, and a MOC
buy for 300. BROKER9 sold 200 at 10.00. The clock then moved to 10:01.
"""

import shutil
from pathlib import Path

from tests.support.venues import pick, venue_in_thread


def test_a_day_of_format_1_opens_resends_and_trades_on(tmp_path):
    data = shutil.copytree(Path(__file__).parent / "format_1", tmp_path / "data")

    with venue_in_thread(data_dir=data) as venue:
        assert venue.api("GET", "/api/status")["time"] == "10:01:00"
        assert venue.api("GET", "/api/symbols/ABC")["bids"] == [
            {"price": "10.00", "quantity": 300},
            {"price": "9.99", "quantity": 200},
        ]
        client = venue.log_on(next_out=venue.api("GET", "/api/sessions/BROKER7")["next_in"])
        client.send("2", "7=1|16=0")
        resent = [message for message in client.sync() if message["35"] == "8"]
        venue.log_on("BROKER9", extra="141=Y").order("more", 2, 400, "9.99")

        assert pick(resent, 11, 39) == [("bid", "0"), ("iceberg", "0"), ("moc", "0"), ("bid", "1")]
        assert pick(client.sync(), 11, 32, 14) == [("bid", "300", "500"), ("iceberg", "100", "100")]
