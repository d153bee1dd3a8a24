namespace LogWrap.Testing;

internal static class Checkout
{
    // A test assembly is in tests/NAME/bin/CONFIGURATION/FRAMEWORK.
    public static string PathOf(params string[] parts) => Path.GetFullPath(Path.Combine([AppContext.BaseDirectory, "../../../../..", .. parts]));
}
