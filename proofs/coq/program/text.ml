(* Lines and tokens, as in the section "Text" of docs/certificates.md. *)

type reader = {
  file : string;
  channel : in_channel;
  buffer : Buffer.t;
  mutable line : int;  (* the number of the last line read *)
  mutable ahead : string option;  (* a line that [peek] has read *)
  mutable start : string;  (* the first four bytes *)
  controls : Notes.t;
}

let max_line : int = 1 lsl 26
let byte_order_mark : string = "\xef\xbb\xbf"
let drop (count : int) (text : string) : string = String.sub text count (String.length text - count)
let is_blank (c : char) : bool = c = ' ' || c = '\t'

(* The kind is that of the open file, since its name may stand for another by now. *)
let open_regular (file : string) : in_channel =
  let descriptor = Unix.openfile file [ O_RDONLY; O_NOCTTY; O_NONBLOCK ] 0 in
  if (Unix.fstat descriptor).st_kind <> S_REG then Problem.stop Unusable file "it is not a regular file";
  Unix.in_channel_of_descr descriptor

let open_file ?(regular_only : bool = false) (file : string) : reader =
  let channel =
    try if regular_only then open_regular file else if file = "-" then stdin else open_in_bin file
    with Sys_error reason -> Problem.stop Unusable "" reason
  in
  { file; channel; buffer = Buffer.create 128; line = 0; ahead = None; start = ""; controls = Notes.create "control" file }

let with_file ?(regular_only : bool option) (file : string) (f : reader -> 'a) : 'a =
  let reader = open_file ?regular_only file in
  (* A failure ends the run, which closes the file. Standard input stays open, so that no file takes its number. *)
  let result = f reader in
  if file <> "-" then close_in_noerr reader.channel;
  result

let here (reader : reader) (f : 'a -> 'b) (x : 'a) : 'b = Problem.at reader.file reader.line f x

(* The first bytes of the file may lie in two lines. *)
let check_encoding (reader : reader) (ended : bool) : unit =
  let bytes = reader.start ^ Buffer.sub reader.buffer 0 (min 4 (Buffer.length reader.buffer)) ^ if ended then "\n" else "" in
  let start = String.sub bytes 0 (min 4 (String.length bytes)) in
  let starts prefix = String.starts_with ~prefix start in
  reader.start <- start;
  if starts "\xff\xfe" || starts "\xfe\xff" || List.mem (String.index_opt start '\000') [ Some 0; Some 1 ] then
    let wide = starts "\000\000" || (String.length start = 4 && String.ends_with ~suffix:"\000\000" start) in
    Problem.stop Unusable ~line:1 reader.file
      ("the file looks like " ^ (if wide then "UTF-32" else "UTF-16") ^ "; save it as UTF-8")

(* The next line without its ending. *)
let raw_line (reader : reader) : string option =
  let buffer = reader.buffer in
  let rec fill () : bool =
    match input_char reader.channel with
    | '\n' -> true
    | c ->
        Buffer.add_char buffer c;
        Buffer.length buffer <= max_line + 1 && fill ()
  in
  Buffer.clear buffer;
  let ended = try fill () with End_of_file -> false | Sys_error reason -> Problem.stop Unusable reader.file reason in
  if String.length reader.start < 4 then check_encoding reader ended;
  let length = Buffer.length buffer in
  if (not ended) && length = 0 then None
  else
    let length = if ended && length > 0 && Buffer.nth buffer (length - 1) = '\r' then length - 1 else length in
    if length > max_line then
      Problem.stop Past_limit ~line:(reader.line + 1) reader.file "past a limit: a line has more than 2^26 bytes";
    reader.line <- reader.line + 1;
    let text = Buffer.sub buffer 0 length in
    Some (if reader.line = 1 && String.starts_with ~prefix:byte_order_mark text then drop 3 text else text)

(* A line without its comment and the blanks at its end. *)
let content (reader : reader) (text : string) : string =
  let stop = ref (Option.value (String.index_opt text '#') ~default:(String.length text)) in
  if String.contains_from text !stop '\r' then Problem.malformed "a carriage return that is not part of a line ending";
  if Notes.has_control (drop !stop text) then
    Notes.add_line reader.controls reader.line "a comment has control characters, so the file may be shown wrongly";
  while !stop > 0 && is_blank text.[!stop - 1] do decr stop done;
  let text = String.sub text 0 !stop in
  Memory.allow_for (String.fold_left (fun count c -> if is_blank c then count else count + 1) 0 text);
  text

(* The content of the next line that has any. It may hold any bytes, since they do not change what kind of file this is. *)
let rec peek (reader : reader) : string option =
  if reader.ahead <> None then reader.ahead
  else
    match Option.map (here reader (content reader)) (raw_line reader) with
    | Some "" -> peek reader
    | line ->
        reader.ahead <- line;
        line

let require_printable (text : string) : unit =
  if String.exists (fun c -> c <> '\t' && (c < ' ' || c > '~')) text then
    Problem.malformed "a byte that is not printable ASCII, outside a comment"

let next (reader : reader) : string option =
  let line = peek reader in
  reader.ahead <- None;
  Option.iter (here reader require_printable) line;
  line

let tokens (text : string) : string list =
  String.map (fun c -> if c = '\t' then ' ' else c) text |> String.split_on_char ' ' |> List.filter (( <> ) "")
