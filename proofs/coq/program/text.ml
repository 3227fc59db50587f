(* Lines and tokens, as in the section "Text" of docs/certificates.md. *)

type reader = {
  file : string;
  channel : in_channel;
  buffer : Buffer.t;
  mutable line : int;  (* the number of the last line read *)
  mutable ahead : string option;  (* a line that [peek] has read *)
}

let max_line : int = 1 lsl 26
let byte_order_mark : string = "\xef\xbb\xbf"
let drop (count : int) (text : string) : string = String.sub text count (String.length text - count)
let is_blank (c : char) : bool = c = ' ' || c = '\t'

let open_file (file : string) : reader =
  let channel =
    try if file = "-" then stdin else open_in_bin file with Sys_error reason -> Problem.stop Unusable "" reason
  in
  { file; channel; buffer = Buffer.create 128; line = 0; ahead = None }

let with_file (file : string) (f : reader -> 'a) : 'a =
  let reader = open_file file in
  Fun.protect ~finally:(fun () -> close_in_noerr reader.channel) (fun () -> f reader)

let here (reader : reader) (f : 'a -> 'b) (x : 'a) : 'b = Problem.at reader.file reader.line f x

(* The next line without its ending. *)
let raw_line (reader : reader) : string option =
  let buffer = reader.buffer in
  let fail kind reason = Problem.stop kind ~line:(reader.line + 1) reader.file reason in
  let too_long () = fail Past_limit "past a limit: a line has more than 2^26 bytes" in
  let rec fill () : bool =
    match input_char reader.channel with
    | '\n' -> true
    | c ->
        if Buffer.length buffer > max_line then too_long ();
        Buffer.add_char buffer c;
        fill ()
  in
  Buffer.clear buffer;
  let ended = try fill () with End_of_file -> false | Sys_error reason -> Problem.stop Unusable reader.file reason in
  let length = Buffer.length buffer in
  if (not ended) && length = 0 then None
  else
    let length = if ended && length > 0 && Buffer.nth buffer (length - 1) = '\r' then length - 1 else length in
    if length > max_line then too_long ();
    reader.line <- reader.line + 1;
    let text = Buffer.sub buffer 0 length in
    Some (if reader.line = 1 && String.starts_with ~prefix:byte_order_mark text then drop 3 text else text)

(* A line without its comment and the blanks at its end. *)
let content (text : string) : string =
  let stop = ref (Option.value (String.index_opt text '#') ~default:(String.length text)) in
  if String.contains_from text !stop '\r' then Problem.malformed "a carriage return that is not part of a line ending";
  while !stop > 0 && is_blank text.[!stop - 1] do decr stop done;
  String.sub text 0 !stop

(* The content of the next line that has any. It may hold any bytes, since they do not change what kind of file this is. *)
let rec peek (reader : reader) : string option =
  if reader.ahead <> None then reader.ahead
  else
    match Option.map (here reader content) (raw_line reader) with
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
