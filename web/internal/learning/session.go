package learning

import (
	"errors"
	"time"

	"searchroute/planner"
	"searchroute/planner/learn"
	"searchroute/web/internal/service"
)

// move asks for a moment of the run: By evaluations after To or, without that, after the present.
type move struct {
	To      *int `json:"to"`
	By      int  `json:"by"`
	Members int  `json:"members"`
}

type moment struct {
	Snapshot planner.Snapshot `json:"snapshot"`
	Reached  int              `json:"reached"`
}

// registerSession adds the calls about the one run that a worker watches.
func registerSession(calls *service.Registry) {
	var session *learn.Session
	service.Handle(calls, "learning.watch", func(in run) (any, error) {
		session = nil
		p, err := calls.Problem(in.Scenario)
		if err == nil {
			began := time.Now()
			session, err = learn.Watch(p, in.Settings, func() float64 { return time.Since(began).Seconds() })
		}
		return nil, err
	})
	look(calls, "learning.move", &session, func(in move) (any, error) {
		if in.To == nil {
			in.To = new(session.Evaluations())
		}
		session.Seek(*in.To + in.By)
		return moment{session.Snapshot(in.Members), session.Reached()}, nil
	})
	look(calls, "learning.population", &session, func(struct{}) (any, error) { return session.Population(), nil })
	look(calls, "learning.history", &session, func(struct{}) (any, error) { return session.History(), nil })
	look(calls, "learning.inspect", &session, func(id int) (any, error) { return session.Inspect(id) })
	look(calls, "learning.birth", &session, func(struct{}) (any, error) { return session.NextBirth() })
}

// look adds a call that needs a session.
func look[In any](calls *service.Registry, name string, session **learn.Session, call func(In) (any, error)) {
	service.Handle(calls, name, func(in In) (any, error) {
		if *session == nil {
			return nil, errors.New("the watched run was lost; press Run to find it again")
		}
		return call(in)
	})
}
