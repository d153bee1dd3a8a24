using LogWrap.Tool.Commands;

return Application.Run(args);
