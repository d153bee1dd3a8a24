namespace LogWrap.Records;

/// <summary>
/// A thread's builders and the draft that they write to. The builders take turns, so that one which is used after its
/// disposal is not the builder of the next record, and can refuse.
/// </summary>
internal sealed class BuilderPool
{
    private const int Turns = 16;

    [ThreadStatic]
    private static BuilderPool? s_ofThread;

    private readonly RecordBuilder?[] _builders = new RecordBuilder?[Turns];
    private uint _turn;
    private RecordDraft? _prettyBody;

    // A builder may be disposed of on another thread than the one that rented it.
    private volatile bool _isLent;

    public RecordDraft Draft { get; } = new();

    /// <summary>The text of a record's Pretty form.</summary>
    public RecordDraft PrettyBody => _prettyBody ??= new RecordDraft();

    public RecordTransformer Transformer { get; } = new();

    public char[] OutputScratch { get; } = new char[2048];

    public static RecordBuilder Rent()
    {
        // The thread's draft is lent out if a ToString logs while its own record is being composed.
        if (s_ofThread is not { _isLent: false } pool)
        {
            pool = s_ofThread = new BuilderPool();
        }

        pool._isLent = true;
        pool._turn = (pool._turn + 1) % Turns;
        return pool._builders[pool._turn] ??= new RecordBuilder(pool);
    }

    public void Return()
    {
        Draft.Clear();
        _prettyBody?.Clear();
        Transformer.Clear();
        _isLent = false;
    }

    /// <summary>Never lends again a builder that someone has been found to hold on to.</summary>
    public void Retire(RecordBuilder builder)
    {
        if (Array.IndexOf(_builders, builder) is >= 0 and int turn)
        {
            _builders[turn] = null;
        }
    }
}
