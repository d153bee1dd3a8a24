using LogWrap.Tool.Commands;

return Flags.Run(args, ShowCommand.Run);
