// Sends each of SQLite's functions that we call through the host's table. sqlite3ext.h does this
// itself, unless SQLITE_OMIT_LOAD_EXTENSION is defined, as it is in Apple's copy.
#pragma once

#define sqlite3_aggregate_context sqlite3_api->aggregate_context
#define sqlite3_bind_double sqlite3_api->bind_double
#define sqlite3_bind_int64 sqlite3_api->bind_int64
#define sqlite3_bind_null sqlite3_api->bind_null
#define sqlite3_bind_text sqlite3_api->bind_text
#define sqlite3_changes sqlite3_api->changes
#define sqlite3_column_bytes sqlite3_api->column_bytes
#define sqlite3_column_double sqlite3_api->column_double
#define sqlite3_column_int64 sqlite3_api->column_int64
#define sqlite3_column_text sqlite3_api->column_text
#define sqlite3_column_type sqlite3_api->column_type
#define sqlite3_context_db_handle sqlite3_api->context_db_handle
#define sqlite3_create_collation sqlite3_api->create_collation
#define sqlite3_create_function_v2 sqlite3_api->create_function_v2
#define sqlite3_create_module_v2 sqlite3_api->create_module_v2
#define sqlite3_create_window_function sqlite3_api->create_window_function
#define sqlite3_declare_vtab sqlite3_api->declare_vtab
#define sqlite3_errmsg sqlite3_api->errmsg
#define sqlite3_errstr sqlite3_api->errstr
#define sqlite3_finalize sqlite3_api->finalize
#define sqlite3_free sqlite3_api->free
#define sqlite3_libversion_number sqlite3_api->libversion_number
#define sqlite3_limit sqlite3_api->limit
#define sqlite3_malloc64 sqlite3_api->malloc64
#define sqlite3_prepare_v2 sqlite3_api->prepare_v2
#define sqlite3_reset sqlite3_api->reset
#define sqlite3_result_double sqlite3_api->result_double
#define sqlite3_result_error sqlite3_api->result_error
#define sqlite3_result_error_code sqlite3_api->result_error_code
#define sqlite3_result_error_nomem sqlite3_api->result_error_nomem
#define sqlite3_result_int64 sqlite3_api->result_int64
#define sqlite3_result_text sqlite3_api->result_text
#define sqlite3_step sqlite3_api->step
#define sqlite3_stricmp sqlite3_api->stricmp
#define sqlite3_user_data sqlite3_api->user_data
#define sqlite3_value_blob sqlite3_api->value_blob
#define sqlite3_value_bytes sqlite3_api->value_bytes
#define sqlite3_value_double sqlite3_api->value_double
#define sqlite3_value_int64 sqlite3_api->value_int64
#define sqlite3_value_text sqlite3_api->value_text
#define sqlite3_value_type sqlite3_api->value_type
#define sqlite3_vtab_collation sqlite3_api->vtab_collation
#define sqlite3_vtab_config sqlite3_api->vtab_config
#define sqlite3_vtab_in sqlite3_api->vtab_in
