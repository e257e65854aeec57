let current () = Vernacstate.Declare.get_pstate () [@warning "-3"]
