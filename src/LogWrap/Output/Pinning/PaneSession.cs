using LogWrap.Panes;

namespace LogWrap.Output;

/// <summary>The shared pane's records and users, from the first user's start until the last user leaves.</summary>
/// <param name="onChanged">Called when the program changes the <see cref="LogPane"/> directly.</param>
internal sealed class PaneSession(Action onChanged)
{
    private readonly List<PinnedPane> _users = [];

    /// <summary>The pane of the first user that supplied a record. Other users' records are added to it.</summary>
    public LogPane? Pane { get; private set; }

    /// <summary>The greatest height requested by any user that has supplied a record.</summary>
    public int Height { get; private set; }

    /// <summary>The earliest user that has supplied a record or, if none has, the latest user.</summary>
    public PinnedPane? PrimaryUser => _users.Find(user => user.HasRecords) ?? _users.LastOrDefault();

    public int Suspensions { get; set; }

    public void AddUser(PinnedPane user)
    {
        if (!_users.Contains(user))
        {
            _users.Add(user);
        }
    }

    public void Store(PinnedPane user, StoredRecord record)
    {
        user.HasRecords = true;
        Height = Math.Max(Height, user.Height);
        if (Pane is null)
        {
            Pane = user.Source ?? new LogPane();
            Pane.Changed += OnChanged;
        }

        if (Pane != user.Source)
        {
            Pane.Store(record);
        }
    }

    /// <returns>Whether the session ends. A remaining user with no records starts a new one when it logs.</returns>
    public bool RemoveUser(PinnedPane user)
    {
        _users.Remove(user);
        return user.HasRecords ? !_users.Exists(other => other.HasRecords) : _users.Count == 0;
    }

    public void Close() => Pane?.Changed -= OnChanged;

    private void OnChanged(object? sender, EventArgs e) => onChanged();
}
