package engine

// Breeder is an engine in which a birth takes many evaluations.
type Breeder interface {
	// Births returns the ID of the last child to be finished. It is cheap.
	Births() int
	// LastBirth tells of that child, whether or not it survived.
	LastBirth() Birth
}

// Birth is the story of one child.
type Birth struct {
	// Parents holds members with ID 0 where the operator took fewer than two.
	Parents [2]Member
	// Offspring is the route as the operator made it, and Child the same after local search.
	Offspring, Child Member
	// Evaluations is how many the birth took.
	Evaluations int
	Survived    bool
}
