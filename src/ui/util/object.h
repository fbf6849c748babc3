/* Shorthands for declaring properties and connecting signals.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <glib-object.h>

#define B32_PARAM_READABLE (G_PARAM_READABLE | G_PARAM_STATIC_STRINGS)
#define B32_PARAM_READWRITE (G_PARAM_READWRITE | G_PARAM_EXPLICIT_NOTIFY | G_PARAM_STATIC_STRINGS)
#define B32_PARAM_CONSTRUCT_ONLY                                                                   \
  (G_PARAM_READWRITE | G_PARAM_CONSTRUCT_ONLY | G_PARAM_STATIC_STRINGS)

/* Calls @handler with @object as its first argument, for as long as @object lives. */
#define B32_CONNECT(instance, signal, handler, object)                                             \
  g_signal_connect_object (instance, signal, G_CALLBACK (handler), object, G_CONNECT_SWAPPED)
