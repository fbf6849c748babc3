/* Parts of a text, by pointers into it.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <glib.h>
#include <string.h>

/* @end is one past the last byte. */
typedef struct
{
  const char *start;
  const char *end;
} B32Slice;

static inline B32Slice
b32_slice_from_string (const char *text)
{
  return (B32Slice){ text, text + strlen (text) };
}

static inline gsize
b32_slice_length (B32Slice slice)
{
  return (gsize) (slice.end - slice.start);
}

static inline gboolean
b32_slice_is_empty (B32Slice slice)
{
  return slice.start == slice.end;
}

/* Both ignore the case of ASCII letters. */

static inline gboolean
b32_slice_has_prefix (B32Slice slice, const char *prefix)
{
  gsize length = strlen (prefix);

  return b32_slice_length (slice) >= length &&
         g_ascii_strncasecmp (slice.start, prefix, length) == 0;
}

static inline gboolean
b32_slice_equals (B32Slice slice, const char *word)
{
  return b32_slice_length (slice) == strlen (word) && b32_slice_has_prefix (slice, word);
}

/* A copy that ends in a NUL. */
static inline char *
b32_slice_dup (B32Slice slice)
{
  return g_strndup (slice.start, b32_slice_length (slice));
}
