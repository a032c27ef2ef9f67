namespace ReproduceSNE.Experiments.Store;

/// <summary>Joins result folders. Everything is checked before anything is written.</summary>
internal static class StoreMerger
{
    /// <summary>What the target holds already takes part like any source.</summary>
    public static Results Merge(IReadOnlyList<RunStore> sources, RunStore target)
    {
        RunStore[] all = target.HasPlan ? [target, .. sources] : [.. sources];
        Plan plan = Join(all);
        Dictionary<RunId, RunRecord> records = target.ReadRecords(),
            before = new(records);
        Dictionary<(string Cell, long Seed), (RunRecord Record, RunStore Store)> first = [];
        Dictionary<string, RunStore> origins = [];
        foreach (RunStore store in all)
        {
            foreach (RunRecord record in store.ReadLogs().OfType<RunRecord>())
            {
                if (
                    record.Status != RunStatus.Failed
                    && !first.TryAdd((record.Cell, record.Seed), (record, store))
                    && first[(record.Cell, record.Seed)] is var other
                    && !other.Record.AgreesWith(record)
                )
                {
                    string cell = plan.Cells.FirstOrDefault(known => known.Key == record.Cell)?.ToString()
                        ?? "a cell that left the manifest";
                    throw new Location(store.Folder).Error(
                        $"seed {record.Seed} of {cell} disagrees with its record in {other.Store.Folder}; nothing was merged"
                    );
                }

                origins.TryAdd(record.Origin, store);
                if (!RunStore.IsDone(before, record.Id()))
                    RunStore.Keep(records, record);
            }
        }

        target.WritePlan(plan);
        foreach ((string id, RunStore store) in origins)
        {
            if (store.ReadOrigin(id) is { } origin)
                target.WriteOrigin(id, origin);
        }

        using RunLog log = target.NewLog();
        foreach (RunRecord record in records.Values.Where(record => !ReferenceEquals(record, before.GetValueOrDefault(record.Id()))))
            log.Append(record);
        return Results.Of(target, plan, records);
    }

    private static Plan Join(RunStore[] stores)
    {
        Plan[] plans = Array.ConvertAll(stores, store => store.ReadPlan());
        LabelCheck.Require(stores.Zip(plans, (store, plan) => (store.Folder, plan)));
        OrderedDictionary<(string, int, string), (Cell Cell, RunStore Store)> cells = [];
        foreach ((RunStore store, Plan plan) in stores.Zip(plans))
        {
            foreach (Cell cell in plan.Cells)
            {
                var place = (cell.Game.Label, cell.Players, cell.Variant.Label);
                (Cell earlier, RunStore where) = cells.GetValueOrDefault(place, (cell, store));
                if (earlier.Key != cell.Key)
                {
                    throw new Location(store.Folder).Error(
                        $"{cell} disagrees with {where.Folder} in its stop rule or its version of sne; nothing was merged"
                    );
                }

                cells[place] = (earlier.WithSeedsOf(cell), where);
            }
        }

        return plans[0] with
        {
            Engines = [.. plans.SelectMany(plan => plan.Engines).Distinct()],
            Swept = [.. plans.SelectMany(plan => plan.Swept).Distinct()],
            Cells = [.. cells.Values.Select(entry => entry.Cell)],
        };
    }
}
