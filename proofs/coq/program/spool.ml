(* Rows that wait in an unlinked temporary file, for a table that is complete only when its proof has ended. *)

module V = Verified

type t = { output : out_channel; input : in_channel; row : Buffer.t; mutable size : int }

let free : int = 16 lsl 30
let failed (reason : string) : 'a = Problem.stop Unusable "" ("cannot keep the rows in a temporary file: " ^ reason)

let create () : t =
  try
    let path, output = Filename.open_temp_file ~mode:[ Open_binary ] "belitskii" ".rows" in
    let input = open_in_bin path in
    Sys.remove path;
    { output; input; row = Buffer.create 128; size = 0 }
  with Sys_error reason -> failed reason

(* A spelling has no LF. *)
let write (spool : t) (row : V.string) : unit =
  Buffer.clear spool.row;
  Strings.add spool.row row;
  spool.size <- spool.size + Buffer.length spool.row;
  if spool.size > free + (Memory.per_byte * !Memory.token_bytes) then
    Problem.stop Past_limit ""
      "past a limit: more than 16 GiB of rows on the disk, beyond that allowed for the length of the input";
  Buffer.add_char spool.row '\n';
  try Buffer.output_buffer spool.output spool.row with Sys_error reason -> failed reason

let end_writing (spool : t) : unit = try close_out spool.output with Sys_error reason -> failed reason

let read (spool : t) : string option =
  try Some (input_line spool.input) with End_of_file -> None | Sys_error reason -> failed reason
