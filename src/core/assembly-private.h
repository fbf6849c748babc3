/* What the files that make up the assembly share.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "core/assembly.h"

#define N_QUOTES 4

typedef struct
{
  B32Assembly public;

  GString *text;
  B32Slice *lines;
  guint8 *line_flags;
  GHashTable *instructions;
  GString *word; /* A slice with a NUL after it, for looking it up. */
  GString *quotes[N_QUOTES];
  guint n_quotes;

  /* The last place whose column was counted. Counting on from there keeps a long line linear. */
  const char *place;
  guint place_line;
  guint place_column;
} Assembly;

enum
{
  LINE_UNDERSTOOD = 1,
  LINE_FAILED = 2,
};

guint b32_assembly_find_line (Assembly *self, const char *place);
B32Range b32_assembly_find_range (Assembly *self, B32Slice where);
