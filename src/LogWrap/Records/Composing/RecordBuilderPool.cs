namespace LogWrap.Records;

/// <summary>
/// Holds one thread's record builders and the buffers that they share. The builders are rented in rotation, so a
/// builder that is used after disposal is not the next record's builder, and can throw instead of corrupting it.
/// </summary>
internal sealed class RecordBuilderPool
{
    private const int BuilderCount = 16;

    [ThreadStatic]
    private static RecordBuilderPool? s_current;

    private readonly RecordBuilder?[] _builders = new RecordBuilder?[BuilderCount];
    private uint _index;
    private RecordDraft? _prettyBody;

    // This is volatile because a builder may be rented on one thread and disposed of on another.
    private volatile bool _isRented;

    public RecordDraft Draft { get; } = new();

    /// <summary>The draft for the Pretty version of a record, without its header.</summary>
    public RecordDraft PrettyBody => _prettyBody ??= new RecordDraft();

    public RecordTransformer Transformer { get; } = new();

    public char[] OutputScratch { get; } = new char[2048];

    public static RecordBuilder Rent()
    {
        // The pool is already in use if a ToString method logs while another record is being composed.
        if (s_current is not { _isRented: false } pool)
        {
            pool = s_current = new RecordBuilderPool();
        }

        pool._isRented = true;
        pool._index = (pool._index + 1) % BuilderCount;
        return pool._builders[pool._index] ??= new RecordBuilder(pool);
    }

    public void Return()
    {
        Draft.Clear();
        _prettyBody?.Clear();
        Transformer.Clear();
        _isRented = false;
    }

    /// <summary>Removes a builder that was used after disposal, so that it is never rented again.</summary>
    public void Retire(RecordBuilder builder)
    {
        int index = Array.IndexOf(_builders, builder);
        if (index >= 0)
        {
            _builders[index] = null;
        }
    }
}
