using System.Text;
using LogWrap.Panes;

namespace LogWrap.Output;

/// <summary>The shared pane's users and records, from the first one's start to the last one's disposal.</summary>
/// <param name="onChanged">Called when the program changes the pane itself.</param>
internal sealed class PaneSession(Action onChanged)
{
    private readonly List<PinnedPane> _users = [];

    /// <summary>That of the first user to give a record, to which later users' records are added.</summary>
    public LogPane? Pane { get; private set; }

    /// <summary>The most rows that any user with records has asked for.</summary>
    public int Height { get; private set; }

    public PinnedPane? FirstUser => _users.Find(user => user.HasRecords) ?? _users.LastOrDefault();

    public int Suspensions { get; set; }

    /// <summary>The rows that wait for the end of a suspension.</summary>
    public StringBuilder HeldRows { get; } = new();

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

    /// <returns>Whether that ends the tenancy. A silent user left over starts another with its first record.</returns>
    public bool RemoveUser(PinnedPane user)
    {
        _users.Remove(user);
        return user.HasRecords ? !_users.Exists(other => other.HasRecords) : _users.Count == 0;
    }

    public void Close() => Pane?.Changed -= OnChanged;

    private void OnChanged(object? sender, EventArgs e) => onChanged();
}
