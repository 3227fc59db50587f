(* The driver's only way to standard output. Each check takes the name of the certificate, and then what Guarantee.v names. *)
open Verified

type 'a proved = private { words : string; value : 'a }
type 'a checked = (fault * int, 'a proved) outcome
type lines = (line, int) oracle
type names = (name * char list) list

val form : string -> lines -> names -> bool -> setting option -> Native.nat -> row -> int -> unit checked
val reduction : string -> int source -> names -> header -> name -> name list -> given -> int -> int -> given cases checked
val comparison :
  string -> int source -> names -> header -> name -> name list -> given -> given -> int -> int -> int -> bool cases checked
val count : string -> lines -> (int -> count_line) -> extent -> int -> (extent * total) checked
val orbits : string -> lines -> (int -> count_line) -> (int -> state_line) -> (int -> orbits_line) -> orbits_subject -> bool -> int
  -> unit checked

(* [read_on] has the driver read one more line of the table. With [on_row] the rows are spooled. *)
val table : string -> lines -> ?on_row:(int -> unit) -> File.t Lazy.t -> read_on:(unit -> unit) -> extent -> int
  -> (extent * summary) checked

val cover : (extent * summary) proved list -> unit checked
val shares : (extent * total) proved list -> unit checked
val assume : 'a -> 'a proved  (* what a receipt says. This prints that no proof was checked *)
val print : 'a proved -> unit

(* No theorem covers these two kinds of line. *)
val remark : string -> unit
val forms : string -> (extent * summary) proved -> unit

val quoted : string -> string
val all_proved : unit -> bool  (* a statement was printed, and no check has failed *)
