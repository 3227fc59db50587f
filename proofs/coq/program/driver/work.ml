(* The limit on work. The extracted checker cannot count its steps, so a timer in command.ml looks at the words that have been
   allocated, which are the same on any machine. The CPU time is a backstop, for arithmetic on long numbers. *)

let free : float = 5e8
let per_byte : float = 2e4
let slowest : float = 2e7  (* words in a second *)

(* The readings when a certificate's proof began. A byte is worth [scale] times more under a modulus of that degree. *)
type meter = { file : string; words : float; seconds : float; bytes : int; scale : int }

let words () : float = Gc.allocated_bytes () /. float (Sys.word_size / 8)
let meter : meter option ref = ref None
let row_bytes : int ref = ref 0
let bytes () : int = !Memory.token_bytes + !row_bytes
let allow_for_row (size : int) : unit = row_bytes := !row_bytes + size
let stop () : unit = meter := None

let start ?(scale : int = 1) (file : string) : unit =
  meter := Some { file; words = words (); seconds = Sys.time (); bytes = bytes (); scale }

let check () : unit =
  match !meter with
  | None -> ()
  | Some m ->
      let allowed = free +. (per_byte *. float m.scale *. float (bytes () - m.bytes)) in
      if words () -. m.words > allowed || (Sys.time () -. m.seconds) *. slowest > allowed then
        Problem.stop Past_limit m.file "past a limit: more work than is allowed for the length of the input"
