// What built-in functions and casts do with a column. Any that is not listed here makes an `unknown` use.

const names = (list: string): ReadonlySet<string> => new Set(list.trim().split(/\s+/));

/** Their result does not depend on which label the column holds. */
export const INDIFFERENT: ReadonlySet<string> = names(`
  count isnull num_nulls num_nonnulls grouping typeof pg_typeof array_ndims json_valid json_type json_typeof
  jsonb_typeof`);

/** They count the members of a set, whichever those are. */
export const COUNTING: ReadonlySet<string> = names(`
  cardinality array_length array_dims json_length json_array_length jsonb_array_length`);

/** They give one of their arguments, as it is. */
export const CHOOSING: ReadonlySet<string> = names(`
  coalesce ifnull nvl any_value first_value last_value lag lead nth_value values value`);

/** They choose by order. */
export const ORDERING: ReadonlySet<string> = names('min max least greatest');

/** They show the whole label in another form, and are harmless until their result is compared with something. */
export const PRESENTING: ReadonlySet<string> = names(`
  upper lower ucase lcase initcap concat concat_ws format printf quote quote_literal quote_nullable quote_ident
  to_json to_jsonb row_to_json array_to_json json jsonb json_quote json_array json_object json_build_array
  json_build_object jsonb_build_array jsonb_build_object array_to_string string_agg group_concat json_agg
  jsonb_agg json_object_agg jsonb_object_agg json_arrayagg json_objectagg json_group_array json_group_object pg_notify
  json_strip_nulls jsonb_strip_nulls json_pretty jsonb_pretty json_compact hstore to_tsvector setweight
  json_scalar xmlelement xmlforest enum_out enum_send array_out record_out`);

/** They present a single label inside a document that they change. The document of a set they may look into. */
export const EDITING_DOCUMENTS: ReadonlySet<string> = names(`
  jsonb_set jsonb_insert json_set json_insert json_remove json_patch json_merge_patch`);

/** They present the label as long as they replace only punctuation, as `replace(status, '_', ' ')` does. */
export const REPLACING: ReadonlySet<string> = names('replace translate');

/** Every other argument, from the first on, is a key. */
export const TAKING_KEYS: ReadonlySet<string> = names('json_object json_build_object jsonb_build_object');

/** They keep every row, so their own ORDER BY only sorts. */
export const COLLECTING: ReadonlySet<string> = names(`
  array_agg string_agg group_concat json_agg jsonb_agg json_object_agg jsonb_object_agg json_arrayagg json_objectagg
  json_group_array json_group_object`);

/** They find or take an element of a list by its place. */
export const PICKING: ReadonlySet<string> = names(
  'array_position array_positions split_part substring_index json_extract',
);

/** With one argument they take off spaces, and so present the label too. */
export const TRIMMING: ReadonlySet<string> = names('trim btrim ltrim rtrim');

/** They take a MySQL ENUM for its position, and a SET for its bits. */
export const NUMERIC: ReadonlySet<string> = names(`
  abs avg bin bit_and bit_count bit_or bit_xor ceil ceiling conv elt export_set floor format interval make_set mod oct
  pow power round sign sqrt std stddev sum truncate variance`);

const TAKING_TEXT: ReadonlySet<string> = names(`
  ascii bit_length char_length character_length charset collation convert crc32 field find_in_set hex instr length ltrim
  match md5 octet_length ord position regexp_like replace reverse rtrim sha sha1 soundex strcmp to_base64 trim
  weight_string`);
const TAKING_TEXT_FIRST: ReadonlySet<string> = names('insert left lpad mid repeat right rpad sha2 substr substring');
const TAKING_TWO_TEXTS: ReadonlySet<string> = names('locate regexp_instr regexp_replace regexp_substr substring_index');

/** Tells whether a built-in function of MySQL is known to read this argument as text, and so never as a position. */
export function takesText(name: string, parameter: number): boolean {
  if (TAKING_TEXT.has(name) || name.startsWith('json_')) return true;
  return parameter < (TAKING_TWO_TEXTS.has(name) ? 2 : TAKING_TEXT_FIRST.has(name) ? 1 : 0);
}

/** They give a number, whatever their arguments are. */
export const GIVING_NUMBERS: ReadonlySet<string> = names(`
  abs avg bit_and bit_count bit_or bit_xor ceil ceiling char_length count day dayofmonth dayofweek dense_rank field
  find_in_set floor hour instr interval length locate mod month ntile octet_length pow power quarter rank round row_number
  sign sum truncate weekday`);

/** They give what Postgres's order of the labels says. */
export const ENUM_ORDER: ReadonlySet<string> = names('enum_range enum_first enum_last enum_cmp');

/** Their result depends on other rows, so the server cannot be asked for it with a constant. */
export const OVER_ROWS: ReadonlySet<string> = names(`
  count min max sum avg total std stddev variance bit_and bit_or bit_xor bool_and bool_or every any_value mode
  ${[...COLLECTING].join(' ')} first_value last_value lag lead nth_value unnest json_each json_tree json_table
  jsonb_array_elements jsonb_array_elements_text json_array_elements json_array_elements_text exists values value`);

/** Of constants alone they make a constant. Others may read the session, as `current_setting` does. */
export const CONSTANT_MAKING: ReadonlySet<string> = names(`
  upper lower concat json jsonb to_jsonb json_quote json_array jsonb_build_array json_build_array string_to_array`);

/** With one of these, a routine may take text in another letter case for a label. */
export const IGNORING_CASE: ReadonlySet<string> = names(
  'upper lower ucase lcase initcap casefold like ilike regexp rlike collate citext ~',
);

/** What PL/pgSQL tells a trigger about its event. */
export const TRIGGER_VARIABLES: ReadonlySet<string> = names(
  'tg_op tg_name tg_when tg_level tg_table_name tg_table_schema tg_relname',
);

/** Casts that keep a label as it is. */
export const TEXT_TYPES: ReadonlySet<string> = names(
  'text varchar character char nchar bpchar name citext binary json jsonb',
);

export const NUMBER_TYPES: ReadonlySet<string> = names(`
  signed unsigned smallint integer int bigint int2 int4 int8 decimal numeric double float real tinyint mediumint
  dec fixed bit bool boolean year`);
