let budget = Compat.int_option [ "Sep"; "Budget" ] 100_000
let debug = Compat.bool_option [ "Sep"; "Debug" ] false
let profile = Compat.bool_option [ "Sep"; "Profile" ] false
let script = Compat.bool_option [ "Sep"; "Script" ] false
let fresh = Compat.bool_option [ "Sep"; "Fresh" ] false
