(* The page's checker: what main.ml is to the command line. *)

external named : unit -> string array = "files_named"
external conclude : int -> string -> string -> int -> unit = "page_conclude"

let past_limit (reason : string) : 'a = Problem.stop Past_limit "" ("past a limit of this page: " ^ reason)

let check () : unit =
  try Paths.check (Array.to_list (named ())) with
  | Unix.Unix_error (reason, _, path) -> Problem.stop Unusable path reason
  | Stack_overflow -> past_limit "the browser is out of stack; belitskii-check-coq has more"
  | Z.Overflow -> past_limit "a count is above 2^31"

let () =
  match check () with
  | () -> if Verdict.all_proved () then conclude 0 "" "" 0 else conclude 1 "no statement was proved" "" 0
  | exception Problem.Found p -> conclude (Problem.status p) (Problem.message p) p.file p.line
