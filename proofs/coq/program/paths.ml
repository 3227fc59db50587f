(* What the PATH arguments stand for, as in the section "Running a checker" of docs/certificates.md. *)

(* No line starts with a file's name, which could then imitate a note. *)
let report (c : Certificate.t) (statement : string) : unit = Problem.say ("Verified " ^ c.file ^ ": " ^ statement ^ ".")

let check_table (proof : Certificate.t) (table : Rows.table) : unit =
  report proof (Verdict.table proof table);
  Notes.print proof.controls;
  Emptiness.note_table table;
  Notes.print table.controls

let is_proof (c : Certificate.t) : bool = match c.claim with Table _ -> true | Canonical _ | Noncanonical _ -> false
let is_directory (path : string) : bool = Sys.file_exists path && Sys.is_directory path
let is_link (path : string) : bool = (Unix.lstat path).st_kind = S_LNK
let usage (reason : string) : 'a = Problem.stop Unusable "" reason

let names_in (directory : string) : string list = List.sort compare (Array.to_list (Sys.readdir directory))

(* For a file that the user did not name. Opening a FIFO would wait for a writer. *)
let with_entry (path : string) (f : Text.reader -> 'a) : 'a = Text.with_file ~regular_only:true path f

(* What a directory held: a table, or a form with its row if it is claimed canonical. *)
type found = Canonical_row of string | Other

let check_form (c : Certificate.t) : found =
  report c (Verdict.form c);
  Emptiness.note_form c;
  Notes.print c.controls;
  match c.claim with Canonical _ -> Canonical_row (String.concat " " c.subject) | Noncanonical _ | Table _ -> Other

let check_pair (directory : string) : Rows.table =
  with_entry (Filename.concat directory "table.txt") (fun rows ->
      let proof = with_entry (Filename.concat directory "proof.txt") Certificate.read in
      let table = Rows.table rows in
      check_table proof table;
      table)

let check_forms_match (forms : string) (table : Rows.table) (found : found list) : unit =
  let wanted = List.rev_map (fun (entry : Rows.entry) -> Canonical_row entry.text) table.entries in
  if List.sort compare wanted <> List.sort compare found then
    Problem.stop Rejected forms "expected exactly one `claim canonical` for each row of the table, and no other certificate"

let rec check_directory (directory : string) : found list =
  let names = names_in directory in
  let table = if List.mem "table.txt" names || List.mem "proof.txt" names then Some (check_pair directory) else None in
  let skipped = Notes.create "skipped" directory in
  let check name =
    let path = Filename.concat directory name in
    if is_link path || not (is_directory path) then
      if String.ends_with ~suffix:".cert" name then [ check_form (with_entry path Certificate.read) ]
      else (
        if name <> "table.txt" && name <> "proof.txt" then Notes.add skipped (path ^ " was not checked");
        [])
    else
      let found = check_directory path in
      if name = "forms" then Option.iter (fun table -> check_forms_match path table found) table;
      found
  in
  let found = List.concat_map check names in
  Notes.print skipped;
  if Option.is_some table then Other :: found else found

let check_named (paths : string list) (piped : Certificate.t option) : unit =
  let proofs = ref [] and tables = ref [] in
  let certificate c = if is_proof c then proofs := c :: !proofs else ignore (check_form c) in
  (* A table without its proof is bad usage whatever it holds, so its fault waits. *)
  let table reader = try Lazy.from_val (Rows.table reader) with Problem.Found _ as fault -> lazy (raise fault) in
  let file reader =
    if Certificate.starts reader then certificate (Certificate.read reader) else tables := table reader :: !tables
  in
  let check path =
    if not (is_directory path) then Text.with_file path file
    else if check_directory path = [] then Problem.stop Unusable path "no table and no certificate in this directory"
  in
  Option.iter certificate piped;
  List.iter check paths;
  match (!proofs, !tables) with
  | [], [] -> ()
  | [ proof ], [ table ] -> check_table proof (Lazy.force table)
  | _ -> usage "name exactly one table with exactly one proof of a table"

let check (paths : string list) : unit =
  match List.partition (( = ) "-") paths with
  | [], _ -> check_named paths None
  | [ _ ], others -> (
      let piped = Text.with_file "-" Certificate.read in
      match (is_proof piped, others) with
      | false, _ -> check_named others (Some piped)
      | true, [ table ] -> check_table piped (Text.with_file table Rows.table)
      | true, _ -> usage "with a table's proof on standard input, the one other path is its table")
  | _ -> usage "standard input is named twice"
