// The server's HTTP API, as the holder of one token.

export type LinkRole = "edit" | "view";
export type Role = "owner" | LinkRole;

export interface Identity {
  readonly name: string;
  readonly kind: "user" | "link";
}

export interface PartSummary {
  readonly id: string;
  readonly name: string;
  readonly updatedAt: string | number;
  readonly role: Role;
  readonly owner: string;
}

export interface Link {
  readonly id: string;
  readonly role: LinkRole;
  readonly createdAt: string | number;
  readonly expiresAt: string | null;
}

export class ApiError extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

export class Api {
  readonly token: string;

  constructor(token: string) {
    this.token = token;
  }

  me(): Promise<Identity> {
    return this.request("GET", "me");
  }

  createPart(partFile: string): Promise<{ id: string }> {
    return this.request("POST", "parts", partFile);
  }

  access(partId: string): Promise<{ role: Role }> {
    return this.request("GET", `parts/${partId}/access`);
  }

  createLink(partId: string, role: LinkRole, expiresAt?: string): Promise<{ id: string; token: string }> {
    return this.request("POST", `parts/${partId}/links`, JSON.stringify({ role, expiresAt }));
  }

  revokeLink(partId: string, linkId: string): Promise<void> {
    return this.request("DELETE", `parts/${partId}/links/${linkId}`);
  }

  /** Nothing where there are none. */
  async bytes(path: string): Promise<Uint8Array<ArrayBuffer> | undefined> {
    try {
      const response = await this.send("GET", path);
      return response.status === 204 ? undefined : new Uint8Array(await response.arrayBuffer());
    } catch (error) {
      if (error instanceof ApiError && error.status === 404) return undefined;
      throw error;
    }
  }

  async request<Answer>(method: string, path: string, body?: string): Promise<Answer> {
    return (await this.send(method, path, body)).json().catch(() => undefined);
  }

  /** Text is sent as JSON. Throws an `ApiError` unless the answer is a success. */
  async send(method: string, path: string, body?: string | Uint8Array<ArrayBuffer>): Promise<Response> {
    const headers = {
      authorization: `Bearer ${encodeURI(this.token)}`,
      ...(body !== undefined && {
        "content-type": typeof body === "string" ? "application/json" : "application/octet-stream",
      }),
    };
    const response = await fetch(`/api/${path}`, { method, headers, body }).catch(() => {
      throw new ApiError(0, "The server doesn't answer. Check that it is running, and your connection.");
    });
    if (response.ok) return response;
    const answer = await response.json().catch(() => undefined);
    throw new ApiError(response.status, answer?.message ?? `The server answered ${response.status}.`);
  }
}
