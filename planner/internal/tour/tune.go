package tour

// Tune is temporary.
var Tune = struct {
	Near, Tol, TurnPlaces, SteerMin, SteerTries, Give, Floor, Reverse, Nudge, Far, FarBase, Plateau, SeedNear, Force, Gather, GatherReach,
	Strings, String, LongChance, Long, NoiseLow, NoiseSpan, Prune, Hope, Places, RevSlack, Shift, ShDrop, ShMove, ShPair, ShNear, Boost, Cull, Mate, Early, Refill,
	Pop, Growth, Found, FoundMin, T0, W0, W1, Drift, Anchors, Trials, Keep, Edu, EduMin, EduMax, EduT, Patience, Width, Kink, Adapt, Polish, PolishT, PolishW, NoCross, Hall, Wander, Entropy, Decay, FoundGrowth, A, B, C float64
}{
	Near: 32, Tol: 1e-3, TurnPlaces: 3, SteerMin: 0.01, SteerTries: 2, Give: 0.5, Floor: 0.1, Reverse: 0.1, Nudge: 0.2, Far: 4, FarBase: 40, Plateau: 0, SeedNear: 10, Force: 0.5, Gather: 8, GatherReach: 20,
	Strings: 3, String: 5, LongChance: 0.02, Long: 25, NoiseLow: 0.3, NoiseSpan: 0.9, Prune: 0.9, Hope: 1.5, Places: 3, RevSlack: 0.2, ShDrop: 0.1, ShMove: 0.4, ShPair: 0.25, ShNear: 24, Boost: 1,
	Pop: 8, Growth: 2, Found: 6, FoundMin: 200, T0: 0.7, W0: 0.3, W1: 3, Drift: 8, Anchors: 32, Trials: 20, Keep: 1, Edu: 3, EduMin: 20, EduMax: 200, EduT: 0, Patience: 5, Width: 5, B: 3, Kink: 0, Adapt: 0.05, Polish: 20, PolishT: 0.15, PolishW: 0.3, Hall: 3, Wander: 0.2, Decay: 0.98, FoundGrowth: 1,
}
