using LogWrap.TableGenerator;

if (args is not [string dataFolder, string outputFile])
{
    Console.Error.WriteLine("Usage: LogWrap.TableGenerator UNICODE_FOLDER OUTPUT_FILE");
    return 2;
}

try
{
    var database = new CharacterDatabase(dataFolder);
    var classifier = new CharacterClassifier(database);
    File.WriteAllText(outputFile, CharTableSourceWriter.Write(database.Version, classifier.Classify));
    return 0;
}
catch (Exception error) when (error is IOException or UnauthorizedAccessException or InvalidDataException)
{
    Console.Error.WriteLine(error.Message);
    return 1;
}
