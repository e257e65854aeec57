let registered = Rocqlib.get_lib_refs
let registered_as = Rocqlib.lib_ref
