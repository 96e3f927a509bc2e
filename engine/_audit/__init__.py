"""Sets a tester's reported figures beside ours, and says where and why they differ."""

from .comparing import audit
from .figures import figures_of
