(* A file that the driver reads. Its lines are kept on the way, so a table reaches the checker as it stands in the file. *)
type t

val open_file : waiting:bool -> string -> t  (* whether to wait for the writer of a FIFO *)
val name : t -> string
val is_regular : t -> bool
val read : t -> Bytes.t -> int -> int -> int  (* as Unix.read *)
val forget : t -> unit  (* it is no table, so keep no more lines *)
val close : t -> unit
val line : t -> int -> string option  (* line k, from 0. Each is given once, in order, after the driver has read it *)
val sha256 : t -> string  (* once, after the last line *)
