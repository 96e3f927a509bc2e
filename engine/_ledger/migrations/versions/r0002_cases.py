"""An entry may be a reviewer's note, and may keep a memo.

The tables stay as they are. The new version makes an older release ask for an upgrade, and not report damage.
"""

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    pass
