namespace LogWrap.Records;

/// <summary>Receives a record's rows, in order, as they are laid out.</summary>
internal interface IRowSink
{
    void Add(in Row row);
}
