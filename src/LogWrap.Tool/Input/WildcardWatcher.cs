using System.Diagnostics;

namespace LogWrap.Tool.Input;

/// <summary>Notices the files that start or stop matching the wildcards of --follow, as rolling files do.</summary>
/// <param name="patterns">The arguments that have wildcards.</param>
/// <param name="openPaths">The files that are already being followed.</param>
internal sealed class WildcardWatcher(string[] patterns, string[] openPaths)
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(1);

    private readonly HashSet<string> _followed = [.. openPaths];

    // The followed files that have matched a pattern. A file that the user has named is followed even while it is gone.
    private readonly HashSet<string> _everMatched = [];
    private HashSet<string> _latestMatches = [];
    private long _lastScan;

    public bool HasPatterns => patterns.Length > 0;

    /// <summary>Returns the matches that are not being followed yet. It looks at most once a second.</summary>
    public List<string> FindNewFiles()
    {
        if (!HasPatterns || Stopwatch.GetElapsedTime(_lastScan) < Interval)
        {
            return [];
        }

        string[] matches = [.. patterns.SelectMany(Wildcards.Expand)];
        (_latestMatches, _lastScan) = ([.. matches], Stopwatch.GetTimestamp());
        _everMatched.UnionWith(matches);
        return [.. matches.Where(_followed.Add)];
    }

    /// <summary>Whether a file that matched has been deleted or renamed.</summary>
    public bool IsGone(string path) => _everMatched.Contains(path) && !_latestMatches.Contains(path);

    /// <summary>Forgets a file that is no longer followed, so that a later file with its name counts as new.</summary>
    public void Forget(string path)
    {
        _everMatched.Remove(path);
        _followed.Remove(path);
    }
}
