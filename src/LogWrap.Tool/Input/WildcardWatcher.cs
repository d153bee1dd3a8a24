using System.Diagnostics;

namespace LogWrap.Tool.Input;

/// <summary>Notices the files that start or stop matching the wildcards of --follow, as rolling files do.</summary>
/// <param name="patterns">The arguments that have wildcards.</param>
/// <param name="openPaths">The files that are already being followed.</param>
internal sealed class WildcardWatcher(string[] patterns, string[] openPaths)
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(1);

    private readonly HashSet<string> _known = [.. openPaths];
    private readonly HashSet<string> _matched = [];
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
        _matched.UnionWith(matches);
        return [.. matches.Where(_known.Add)];
    }

    /// <summary>Forgets a match that has been deleted, so that the caller can close it and free its space.</summary>
    public bool TryForget(string path) =>
        !_latestMatches.Contains(path) && _matched.Remove(path) && _known.Remove(path);
}
