// Tests swap Console's writers and environment variables, and measure memory.
[assembly: CollectionBehavior(DisableTestParallelization = true)]
