# EAG_PUBLIC_URL=http://server.example:8501 docker compose up --build --detach
services:
  eag:
    build: .
    ports:
      - "8501:8501" # behind a proxy on this machine: "127.0.0.1:8501:8501"
    environment:
      EAG_PUBLIC_URL: ${EAG_PUBLIC_URL:-}
      EAG_PREFIX: ${EAG_PREFIX:-}
      EAG_MEMORY_MB: ${EAG_MEMORY_MB:-}
    volumes:
      - classes:/data
    restart: unless-stopped
    cap_drop:
      - ALL
    security_opt:
      - no-new-privileges

volumes:
  classes:
