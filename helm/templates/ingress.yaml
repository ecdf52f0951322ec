{{- if .Values.ingress.enabled }}
{{- $host := required "ingress.host is needed for an Ingress" .Values.ingress.host }}
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  {{- include "runoff.metadata" . | nindent 2 }}
  {{- with .Values.ingress.annotations }}
  annotations:
    {{- toYaml . | nindent 4 }}
  {{- end }}
spec:
  {{- with .Values.ingress.className }}
  ingressClassName: {{ quote . }}
  {{- end }}
  {{- with .Values.ingress.tlsSecretName }}
  tls:
    - hosts: [{{ quote $host }}]
      secretName: {{ quote . }}
  {{- end }}
  rules:
    - host: {{ quote $host }}
      http:
        paths:
          - path: {{ default "/" .Values.ingress.path | quote }}
            pathType: Prefix
            backend:
              service:
                name: {{ include "runoff.fullname" . }}
                port:
                  name: http
{{- end }}
