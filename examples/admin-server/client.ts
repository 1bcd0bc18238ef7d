// The server's API, as both admin screens call it.
import type { PatchOperation, ServerError } from "formloom";

export interface User {
  name: string;
  email: string;
  role: "viewer" | "editor" | "owner";
  quota?: number;
  active?: boolean;
  teams?: string[];
}

/** Users by id. */
export type Users = Record<string, User>;

export async function loadUsers(): Promise<Users> {
  const response = await fetch("/api/users");
  if (!response.ok) throw new Error(`The server answered ${response.status}`);
  return response.json();
}

/** Gives the user as saved, or the reasons why not. It rejects if the server could not judge the patch. */
export async function patchUser(id: string, patch: PatchOperation[]): Promise<{ user?: User; errors?: ServerError[] }> {
  const response = await fetch(`/api/users/${id}`, {
    method: "PATCH",
    headers: { "content-type": "application/json-patch+json" },
    body: JSON.stringify(patch),
  });
  if (!response.ok && response.status !== 422) throw new Error(`The server answered ${response.status}`);
  return response.json();
}
