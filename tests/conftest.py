import gc

pytest_plugins = ["vaporgate.app.steps"]


def pytest_collection_finish():
    """Thousands of collected tests would otherwise be walked by every pass of the garbage collector."""
    gc.freeze()
    gc.set_threshold(100_000)
