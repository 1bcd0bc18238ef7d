import { useEffect, useState } from "react";
import { loadUsers, type User, type Users } from "../admin-server/client.js";
import { UserForm } from "./UserForm.js";

export function App() {
  const [users, setUsers] = useState<Users>({});
  const [hasFailed, setHasFailed] = useState(false);
  const [openId, setOpenId] = useState("1");
  useEffect(() => {
    loadUsers().then(setUsers, () => setHasFailed(true));
  }, []);
  const keep = (saved: User) => setUsers((all) => ({ ...all, [openId]: saved }));

  return (
    <>
      <h1>Users</h1>
      <nav aria-label="Users">
        {Object.entries(users).map(([id, { name }]) => (
          <button key={id} className="user" aria-current={id === openId} onClick={() => setOpenId(id)}>
            {name}
          </button>
        ))}
      </nav>
      {hasFailed && <p role="alert">The users could not be loaded.</p>}
      {users[openId] && <UserForm key={openId} id={openId} user={users[openId]} onSaved={keep} />}
    </>
  );
}
