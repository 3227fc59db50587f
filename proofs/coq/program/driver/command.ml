(* belitskii-check-coq: the command line. *)

let help : string =
  "usage: belitskii-check-coq PATH...\n\
  \       belitskii-check-coq --receipts DIRECTORY...\n\n\
   Checks certificates with the checker that is proved correct in Coq. A PATH is a certificate, a table, a directory of\n\
   them, or - for a certificate on standard input. --receipts checks that separately checked shards cover, from each\n\
   table.txt and receipt.txt.\n\n\
   Example: belitskii-check-coq certs/n8\n\n\
   Status: 0 verified, 1 rejected, 2 unusable input or usage, 3 past a limit.\n"

(* The timer counts CPU time, so it interrupts no read. *)
let within_limits (f : unit -> unit) : unit =
  let watching = ref true in
  let look _ = if !watching then (watching := false; Memory.check (); Work.check (); watching := true) in
  Sys.set_signal Sys.sigvtalrm (Signal_handle look);
  ignore (Unix.setitimer ITIMER_VIRTUAL { it_interval = 0.01; it_value = 0.01 });
  match f () with
  | () -> watching := false; Memory.check ()
  | exception fault -> watching := false; raise fault

let rec cut_at_dashes (earlier : string list) (arguments : string list) : string list * string list =
  match arguments with
  | [] -> (List.rev earlier, [])
  | "--" :: later -> (List.rev earlier, later)
  | first :: later -> cut_at_dashes (first :: earlier) later

let check (arguments : string list) : unit =
  let before, after = cut_at_dashes [] arguments in
  let options, named = List.partition (( = ) "--receipts") before in
  let paths = named @ after in
  if paths = [] then Paths.usage "usage: belitskii-check-coq PATH...";
  List.iter (fun a -> if String.length a > 1 && a.[0] = '-' then Paths.usage ("unknown option " ^ a)) named;
  try within_limits (fun () -> if options = [] then Paths.check paths else Receipts.check paths) with
  | Sys_error reason -> Problem.stop Unusable "" reason
  | Unix.Unix_error (error, _, path) -> Problem.stop Unusable path (Unix.error_message error)
  | Stack_overflow ->
      Problem.stop Past_limit ""
        "past a limit: out of stack; raise it with `ulimit -s unlimited`, or in OCaml 5 with OCAMLRUNPARAM=l=1G"
  | Z.Overflow -> Problem.stop Past_limit "" "past a limit: a count is above 2^62"
  | Out_of_memory -> Problem.stop Past_limit "" "past a limit: out of memory"

(* Gives the program's status, which must tell the verdict even if standard error cannot. *)
let run (arguments : string list) : int =
  match check arguments with
  | () -> 0
  | exception Problem.Found problem ->
      (try prerr_endline ("belitskii-check-coq: " ^ Problem.message problem) with Sys_error _ -> close_out_noerr stderr);
      Problem.status problem
