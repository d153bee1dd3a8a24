using LogWrap.Tool.Commands;

return CommandLineParser.Run(args, ShowCommand.Run);
