/* What the files that make up the assembly share.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "core/assembly.h"

#define N_QUOTES 4

enum
{
  LINE_HAS_INSTRUCTION = 1,
  LINE_HAS_ERROR = 2,
};

/* The working copy of one source, which slices point into. */
typedef struct
{
  B32Lines public;

  const B32Source *source;
  guint first_line; /* Of its file. */
  char *text;
  guint8 *line_flags;
} Buffer;

typedef struct
{
  B32Assembly public;

  const B32SourceProvider *provider;
  GTree *buffers; /* Buffer, by the address of its text. */
  GHashTable *instructions;
  GString *key; /* A slice with a NUL after it, for looking it up. */
  GString *quotes[N_QUOTES];
  guint n_quotes;

  /* The last place that was located. Counting columns on from there keeps a long line linear. */
  Buffer *buffer;
  const char *place;
  guint place_line; /* In the buffer. */
  guint place_column;
} Assembly;

/* assembly-sources.c */
void b32_assembly_open_main (Assembly *self, const char *name);
void b32_assembly_close_sources (Assembly *self); /* Also sets B32Program.match_score. */
B32Range b32_assembly_find_range (Assembly *self, B32Slice where);
void b32_assembly_flag_line (Assembly *self, const char *place, guint flags);
