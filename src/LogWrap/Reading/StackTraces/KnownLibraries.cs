namespace LogWrap.Reading;

/// <summary>The libraries that most programs use.</summary>
internal static class KnownLibraries
{
    /// <summary>The namespaces whose frames are folded by default. None is a likely name for an application.</summary>
    public static readonly string[] Namespaces =
    [
        "System", "Microsoft", "Akka", "Amazon", "Autofac", "AutoMapper", "Azure", "Castle", "Confluent", "CsvHelper",
        "Dapper", "Elasticsearch", "FluentValidation", "Flurl", "Google", "Grpc", "Hangfire", "HotChocolate", "log4net",
        "MailKit", "MassTransit", "MediatR", "MimeKit", "MongoDB", "MySql", "MySqlConnector", "Newtonsoft",
        "NHibernate", "NLog", "Npgsql", "NServiceBus", "NUnit", "OpenTelemetry", "Oracle", "Orleans", "Polly", "Pomelo",
        "Quartz", "RabbitMQ", "Refit", "RestSharp", "Sentry", "Serilog", "SixLabors", "StackExchange", "Swashbuckle",
        "UnityEngine", "Xunit", "YamlDotNet", "Yarp",
    ];
}
