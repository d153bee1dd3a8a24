namespace LogWrap.Reading;

/// <summary>The libraries that most programs use.</summary>
internal static class KnownLibraries
{
    /// <summary>The namespaces whose frames are folded by default. None is a likely name for an application.</summary>
    public static readonly string[] Namespaces =
    [
        "System", "Microsoft", "Akka", "Amazon", "Autofac", "AutoMapper", "Azure", "Castle", "Confluent", "CsvHelper",
        "Dapper", "Elastic.Apm", "Elasticsearch", "EPiServer", "FluentValidation", "Flurl", "Godot", "Google", "Grpc",
        "Hangfire", "HarmonyLib", "HotChocolate", "JasperFx", "log4net", "MailKit", "Marten", "MassTransit", "MediatR",
        "MimeKit", "MongoDB", "MySql", "MySqlConnector", "Newtonsoft", "NHibernate", "NLog", "Npgsql", "NServiceBus",
        "NUnit", "OpenTelemetry", "Oracle", "Orleans", "Polly", "Pomelo", "Quartz", "RabbitMQ", "Refit", "RestSharp",
        "Sentry", "Serilog", "SixLabors", "StackExchange", "Swashbuckle", "UnityEngine", "Wolverine", "Xunit",
        "YamlDotNet", "Yarp",
    ];

    /// <summary>Whether a list is the default list, perhaps with more namespaces after it.</summary>
    public static bool AreAllIn(IReadOnlyList<string> namespaces)
    {
        int count = 0;
        while (count < Math.Min(Namespaces.Length, namespaces.Count) && namespaces[count] == Namespaces[count])
        {
            count++;
        }

        return count == Namespaces.Length;
    }
}
