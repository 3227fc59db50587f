(* belitskii-check-coq: its last line, and its status. *)

(* No file may take the number of a closed standard stream. Each gap is filled the wrong way round, so that using it fails. *)
let fill_if_closed ((stream, mode) : Unix.file_descr * Unix.open_flag) : unit =
  try ignore (Unix.fstat stream) with Unix.Unix_error (EBADF, _, _) -> ignore (Unix.openfile "/dev/null" [ mode ] 0)

let () =
  List.iter fill_if_closed [ (Unix.stdin, O_WRONLY); (Unix.stdout, O_RDONLY); (Unix.stderr, O_RDONLY) ];
  match List.tl (Array.to_list Sys.argv) with
  | [ ("--help" | "-h") ] -> print_string Command.help
  | [ "--version" ] -> print_endline (Version.program ^ " " ^ Version.number)
  | arguments -> (
      let status = match Command.run arguments with 0 when not (Verdict.all_proved ()) -> 1 | status -> status in
      try print_endline (if status = 0 then "s VERIFIED" else "s NOT VERIFIED"); exit status
      with Sys_error _ -> close_out_noerr stdout; exit (if status = 0 then 2 else status))
