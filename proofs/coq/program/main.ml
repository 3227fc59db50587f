(* belitskii-check-coq: the command line. *)

let help : string =
  "usage: belitskii-check-coq PATH...\n\
  \       belitskii-check-coq --receipts DIRECTORY...\n\n\
   Checks certificates with the checker that is proved correct in Coq. A PATH is a certificate, a table, a directory of\n\
   them, or - for a certificate on standard input. --receipts checks that separately checked shards cover, from each\n\
   table.txt and receipt.txt.\n\n\
   Example: belitskii-check-coq certs/n8\n\n\
   Status: 0 verified, 1 rejected, 2 unusable input or usage, 3 past a limit.\n"

(* A file must not take the number of a closed standard stream, or it would be read or written as that stream. Each gap is
   filled in the wrong direction, so that using the stream still fails. *)
let fill_closed_streams () : unit =
  let fill (stream, mode) =
    try ignore (Unix.fstat stream) with Unix.Unix_error (EBADF, _, _) -> ignore (Unix.openfile "/dev/null" [ mode ] 0)
  in
  List.iter fill [ (Unix.stdin, Unix.O_WRONLY); (Unix.stdout, O_RDONLY); (Unix.stderr, O_RDONLY) ]

(* The status must tell the verdict even if a stream cannot. Closing the stream keeps [exit] from trying again. *)
let try_to_print (channel : out_channel) (line : string) : unit =
  try Printf.fprintf channel "%s\n%!" line with Sys_error _ -> close_out_noerr channel

(* The timer counts CPU time, so it interrupts no read. *)
let within_memory (f : unit -> unit) : unit =
  let watching = ref true in
  let look _ = if !watching then (watching := false; Memory.check (); watching := true) in
  Sys.set_signal Sys.sigvtalrm (Signal_handle look);
  ignore (Unix.setitimer ITIMER_VIRTUAL { it_interval = 0.01; it_value = 0.01 });
  match f () with
  | () -> watching := false; Memory.check ()
  | exception fault -> watching := false; raise fault

let run (arguments : string list) : unit =
  let options, paths = List.partition (( = ) "--receipts") arguments in
  if paths = [] then Paths.usage "usage: belitskii-check-coq PATH...";
  List.iter (fun a -> if String.length a > 1 && a.[0] = '-' then Paths.usage ("unknown option " ^ a)) paths;
  try
    fill_closed_streams ();
    within_memory (fun () -> if options = [] then Paths.check paths else Receipts.check paths);
    print_endline "s VERIFIED"
  with
  | Sys_error reason -> Problem.stop Unusable "" reason
  | Unix.Unix_error (error, _, path) -> Problem.stop Unusable path (Unix.error_message error)
  | Stack_overflow ->
      Problem.stop Past_limit ""
        "past a limit: out of stack; raise it with `ulimit -s unlimited`, or in OCaml 5 with OCAMLRUNPARAM=l=1G"
  | Memory.Past_limit reason -> Problem.stop Past_limit "" ("past a limit: " ^ reason)
  | Z.Overflow -> Problem.stop Past_limit "" "past a limit: a count is above 2^62"
  | Out_of_memory -> Problem.stop Past_limit "" "past a limit: out of memory"

let () =
  match List.tl (Array.to_list Sys.argv) with
  | [ ("--help" | "-h") ] -> print_string help
  | [ "--version" ] -> print_endline ("belitskii-check-coq " ^ Version.number)
  | arguments -> (
      try run arguments
      with Problem.Found problem ->
        try_to_print stderr ("belitskii-check-coq: " ^ Problem.message problem);
        try_to_print stdout "s NOT VERIFIED";
        exit (Problem.status problem))
